import { getNodeValue, parseTree, printParseErrorCode, type Node, type ParseError } from "jsonc-parser";
import { decode } from "./encoding.ts";
import { InputError } from "./input-error.ts";

export type JsonNode = Node;

/** JSON as people write it: with comments and trailing commas, in UTF-8 or UTF-16. */
export interface JsonFile {
  /** Missing when the file holds nothing but space and comments. */
  readonly root: JsonNode | undefined;
  readonly errorAt: (offset: number, message: string) => InputError;
}

const SYNTAX_MESSAGES: Partial<Record<ReturnType<typeof printParseErrorCode>, string>> = {
  CloseBraceExpected: "A closing } is missing.",
  CloseBracketExpected: "A closing ] is missing.",
  ColonExpected: "A colon is missing after the key.",
  CommaExpected: "A comma is missing before this.",
  EndOfFileExpected: "There is more text after the closing brace.",
  InvalidCharacter: "A string cannot hold a tab or a control character.",
  InvalidEscapeCharacter: "This string has a stray backslash. Write paths with forward slashes.",
  InvalidUnicode: "This string has a stray backslash. Write paths with forward slashes.",
  PropertyNameExpected: "A key in double quotes should come here.",
  UnexpectedEndOfComment: "This comment is never closed.",
  UnexpectedEndOfString: "This string is never closed.",
  ValueExpected: "A value should come here.",
};

/** @throws InputError for bad syntax, a repeated key, or text whose encoding would be a guess. */
export function parseJsonFile(path: string, bytes: Buffer): JsonFile {
  const { text, encoding } = decode(bytes);
  const errorAt = (offset: number, message: string): InputError => {
    const lines = text.slice(0, offset).split(/\r\n?|\n/);
    return new InputError(path, lines.length, (lines.at(-1) ?? "").length + 1, message);
  };
  if (text.includes("\0"))
    throw errorAt(0, "This is neither UTF-8 nor UTF-16 with a byte-order mark. Save it as UTF-8.");
  const conflict = text.search(/^<{7}(?!<)/m);
  if (conflict !== -1) throw errorAt(conflict, "A merge conflict is not resolved.");

  const errors: ParseError[] = [];
  const root = parseTree(text, errors, { allowTrailingComma: true, allowEmptyContent: true });
  const [error] = errors;
  if (error) throw errorAt(error.offset, syntaxMessage(error, text));

  const nodes = root ? [root] : [];
  for (const node of nodes) {
    for (const child of node.children ?? []) nodes.push(child);
    if (encoding === "latin1" && node.type === "string" && /[\x80-\xff]/.test(text.substr(node.offset, node.length))) {
      throw errorAt(node.offset, "This string is not UTF-8. Save the file as UTF-8.");
    }
    const keys = new Set<string>();
    for (const { key, keyNode } of jsonMembersOf(node)) {
      if (keys.has(key)) throw errorAt(keyNode.offset, `${JSON.stringify(key)} is given twice. Merge the two.`);
      keys.add(key);
    }
  }
  return { root, errorAt };
}

function syntaxMessage({ error, offset, length }: ParseError, text: string): string {
  const message = SYNTAX_MESSAGES[printParseErrorCode(error)];
  if (message) return message;
  const [first = ""] = text.slice(offset, offset + 2);
  if (/\s|\p{C}/u.test(first)) {
    const code = (first.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, "0");
    return `Remove the invisible character U+${code}.`;
  }
  const token = text.slice(offset, offset + Math.min(length, 30));
  return `Unexpected \`${token}\`. Keys and strings go in straight double quotes, and comments start with //.`;
}

/** The members of an object; anything else has none. */
export function jsonMembersOf(node: JsonNode): { key: string; keyNode: JsonNode; value: JsonNode }[] {
  if (node.type !== "object") return [];
  return (node.children ?? []).flatMap(({ children: [keyNode, value] = [] }) =>
    keyNode && value ? { key: String(keyNode.value), keyNode, value } : [],
  );
}

export function jsonValueOf(node: JsonNode): unknown {
  return getNodeValue(node);
}
