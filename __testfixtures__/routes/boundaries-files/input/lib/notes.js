import fs from "fs";

export const titleOf = (name) => name.replace(".md", "");

export const listNotes = () => fs.readdirSync("notes");
