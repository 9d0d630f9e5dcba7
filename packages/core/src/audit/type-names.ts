import type { Analysis } from "../analysis.ts";
import { oncePer } from "../compiler/memo.ts";
import { displayPath } from "../config/files.ts";

/**
 * The keys of `types` and `trusted` that this program has no such name for, where the key says. Only the text is
 * searched, so a key that is given here is certain to have no effect.
 */
export const unknownTypeNames = oncePer(({ compiler, config }: Analysis): readonly string[] =>
  Object.keys({ ...config.data.types, ...config.data.trusted }).filter((key) => {
    const separator = key.lastIndexOf("#");
    const word = new RegExp(String.raw`(?<![\w$])${key.slice(separator + 1).replace(/\W/g, "\\$&")}(?![\w$])`);
    return !compiler
      .fileNames()
      .some(
        (fileName) =>
          (separator === -1 || displayPath(config, fileName) === key.slice(0, separator)) &&
          compiler.originOf(fileName) !== "library" &&
          word.test(compiler.textOf(fileName)),
      );
  }),
);
