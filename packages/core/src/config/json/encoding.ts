import { isUtf8 } from "node:buffer";

export type Encoding = "utf8" | "utf8-bom" | "utf16le" | "utf16be" | "latin1";

const BOM = "\uFEFF";

/**
 * Decodes a file as an editor would. Bytes that are no UTF-8 are read as Latin-1, which is right for the syntax and
 * loses nothing when written back; the caller decides whether a guess is good enough.
 */
export function decode(bytes: Buffer): { text: string; encoding: Encoding } {
  const [first, second] = bytes;
  const isEven = bytes.length % 2 === 0;
  if (isEven && first === 0xff && second === 0xfe) return { text: bytes.toString("utf16le", 2), encoding: "utf16le" };
  if (isEven && first === 0xfe && second === 0xff) {
    return { text: Buffer.from(bytes).swap16().toString("utf16le", 2), encoding: "utf16be" };
  }
  if (!isUtf8(bytes)) return { text: bytes.toString("latin1"), encoding: "latin1" };
  const text = bytes.toString("utf8");
  return text.startsWith(BOM) ? { text: text.slice(1), encoding: "utf8-bom" } : { text, encoding: "utf8" };
}

export function encode(text: string, encoding: Encoding): Buffer {
  if (encoding === "utf8" || encoding === "latin1") return Buffer.from(text, encoding);
  const bytes = Buffer.from(BOM + text, encoding === "utf8-bom" ? "utf8" : "utf16le");
  return encoding === "utf16be" ? bytes.swap16() : bytes;
}
