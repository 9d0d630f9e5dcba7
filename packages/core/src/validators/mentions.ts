// For code that does not define its own search yet. See project/search.ts.

export { fileNamesDeclaring } from "../project/declared-names.ts";
export { textIndex } from "../project/files.ts";
