// For code that does not define its own search yet. See project/search.ts.

import { defineKeyedSearch, defineSearch } from "../project/search.ts";

export const filesMentioning = defineKeyedSearch({
  name: "files-mentioning",
  find: (files, _compiler, word) => files.mentioningWithDependencies(word),
});

export const projectFileNames = defineSearch({ name: "project-file-names", find: (files) => files.projectNames() });

export const projectFiles = defineSearch({ name: "project-files", find: (files) => files.project() });
