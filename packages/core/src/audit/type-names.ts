import type { Analysis } from "../analysis.ts";
import { oncePer } from "../common/memo.ts";
import { displayPath } from "../config/files.ts";
import { defineKeyedSearch } from "../project/search.ts";
import { mentions } from "../project/words.ts";

/**
 * The keys of `types` and `trusted` that this program has no such name for, where the key says. Only the text is
 * searched, so a key that is given here is certain to have no effect.
 */
export const unknownTypeNames = oncePer(({ compiler, config }: Analysis): readonly string[] =>
  Object.keys({ ...config.data.types, ...config.data.trusted }).filter((key) => {
    const separator = key.lastIndexOf("#");
    return !fileNamesMentioning(compiler, key.slice(separator + 1)).some(
      (fileName) => separator === -1 || displayPath(config, fileName) === key.slice(0, separator),
    );
  }),
);

/** A setting can name a type in any dependency, with or without a brand. */
const fileNamesMentioning = defineKeyedSearch({
  name: "configured-types",
  find: (files, compiler, name) =>
    [...files.projectNames(), ...files.dependencyNames()].filter((fileName) =>
      mentions(compiler.contentOf(fileName), name),
    ),
});
