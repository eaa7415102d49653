export const listPosts = async () => [{ slug: "one", title: "One" }];
export const findPost = async (slug) => (await listPosts()).find((post) => post.slug === slug);
