import { oncePer } from "../../common/memo.ts";
import type { FileHost } from "../host.ts";
import { InputError } from "./input-error.ts";

/** Reads and parses files, and gives the same value again for as long as a file's bytes stay the same. */
export function freshReader<Value>(
  parse: (path: string, bytes: Buffer) => Value,
): (host: FileHost, path: string) => Value {
  const cacheOf = oncePer<FileHost, Map<string, { bytes: Buffer; value: Value }>>(() => new Map());
  return (host, path) => {
    const known = cacheOf(host).get(path);
    const bytes = bytesOf(host, path);
    const isSame = known !== undefined && (known.bytes === bytes || known.bytes.equals(bytes));
    const value = isSame ? known.value : parse(path, bytes);
    cacheOf(host).set(path, { bytes, value });
    return value;
  };
}

function bytesOf(host: FileHost, path: string): Buffer {
  try {
    return host.read(path);
  } catch (error) {
    throw new InputError(path, 1, 1, `Cannot read the file (${error instanceof Error ? error.message : "no cause"}).`);
  }
}
