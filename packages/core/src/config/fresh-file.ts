import { readFileSync, statSync } from "node:fs";
import { InputError } from "./input-error.ts";

/** File systems round timestamps, the coarsest to two seconds, so a recent file can change without a trace. */
const SETTLING_TIME = 2_000;

/** Reads and parses files, and gives the same value again for as long as a file's bytes stay the same. */
export function freshReader<Value>(parse: (path: string, bytes: Buffer) => Value): (path: string) => Value {
  const cache = new Map<string, { stamp: string | undefined; bytes: Buffer; value: Value }>();
  return (path) => {
    const known = cache.get(path);
    const { ino, size, mtimeMs, ctimeMs } = orInputError(path, () => statSync(path));
    const stamp = `${ino} ${size} ${mtimeMs} ${ctimeMs}`;
    if (known?.stamp === stamp) return known.value;

    const isSettled = Date.now() - Math.max(mtimeMs, ctimeMs) > SETTLING_TIME;
    const bytes = orInputError(path, () => readFileSync(path));
    const value = known?.bytes.equals(bytes) ? known.value : parse(path, bytes);
    cache.set(path, { stamp: isSettled ? stamp : undefined, bytes, value });
    return value;
  };
}

function orInputError<Result>(path: string, read: () => Result): Result {
  try {
    return read();
  } catch (error) {
    throw new InputError(path, 1, 1, `Cannot read the file (${error instanceof Error ? error.message : "no cause"}).`);
  }
}
