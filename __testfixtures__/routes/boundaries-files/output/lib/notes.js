import fs from "fs";

export const listNotes = () => fs.readdirSync("notes");

export { titleOf } from "./notes-shared";
