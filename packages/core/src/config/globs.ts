import { posix } from "node:path";
import picomatch from "picomatch";

const matchers = new Map<string, (path: string) => boolean>();

/** Whether a file matches any of the globs, which are relative to `folder` and may climb out of it. */
export function matchesGlobs(fileName: string, globs: readonly string[], folder: string): boolean {
  return globs.some((glob) => {
    const [, climb = "", pattern = ""] = /^((?:\.\.\/)*)(.*)$/s.exec(posix.normalize(glob)) ?? [];
    const path = posix.relative(posix.join(folder, climb), fileName);
    let matches = matchers.get(pattern);
    if (!matches) matchers.set(pattern, (matches = picomatch(pattern, { dot: true })));
    return !path.startsWith("../") && matches(path);
  });
}
