import { posix } from "node:path";
import picomatch from "picomatch";

interface Glob {
  readonly isNegated: boolean;
  /** The leading `../` steps. */
  readonly climb: string;
  readonly matches: (path: string) => boolean;
}

const compiled = new Map<string, Glob>();

/**
 * Whether a file matches the globs, which are relative to `folder` and may climb out of it. A folder stands for all
 * that is in it, and `!glob` takes back what the globs before it matched.
 */
export function matchesGlobs(fileName: string, globs: readonly string[], folder: string): boolean {
  const last = globs.map(compile).findLast(({ climb, matches }) => {
    const path = posix.relative(posix.join(folder, climb), fileName);
    return !path.startsWith("../") && matches(path.normalize());
  });
  return last !== undefined && !last.isNegated;
}

function compile(glob: string): Glob {
  const known = compiled.get(glob);
  if (known) return known;
  const isNegated = /^!(?!\()/.test(glob);
  // A backslash is a Windows separator, unless it escapes a bracket as in `app/\[id\]`.
  const slashed = glob
    .normalize()
    .slice(Number(isNegated))
    .replace(/\\(?![[\](){}])/g, "/");
  const [, climb = "", path = ""] = /^((?:\.\.\/)*)(?:\.?\/)?(.*?)\/?$/s.exec(posix.normalize(`${slashed}/`)) ?? [];
  // A folder such as Next's `app/(shop)` is meant as it stands.
  const pattern = path.replace(/(?<=^|\/)\(([^/|]*)\)/g, "\\($1\\)");
  const mayBeFolder = !posix.basename(path).includes("*");
  const patterns = path === "" ? ["**"] : mayBeFolder ? [pattern, `${pattern}/**`] : [pattern];
  const result = { isNegated, climb, matches: picomatch(patterns, { dot: true }) };
  compiled.set(glob, result);
  return result;
}
