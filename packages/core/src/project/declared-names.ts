import { defineTextSearch } from "./search.ts";

/** The project's files that seem to declare a name, in whichever scope. */
export const fileNamesDeclaring = defineTextSearch(
  "declared-names",
  (text) =>
    text.match(/(?<=\b(?:type|interface|class|enum|const|let|function|namespace|as)\s+)[A-Za-z_$][\w$]*/g) ?? [],
);
