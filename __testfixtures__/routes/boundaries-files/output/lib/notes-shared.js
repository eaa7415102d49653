export const titleOf = (name) => name.replace(".md", "");
