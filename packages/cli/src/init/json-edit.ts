import { parseTree, type Node } from "jsonc-parser";

/** How a file is laid out. `jsonc-parser`'s own `modify` would reformat the lines around its edit. */
interface Layout {
  readonly eol: string;
  readonly step: string;
}

/**
 * Appends values, given as JSON on one line, to the array at `keys`, which is made if need be. Nothing that is there
 * is changed or moved: text is only inserted.
 */
export function appendTo(text: string, keys: readonly string[], values: readonly string[]): string {
  const layout = { eol: /\r\n?|\n/.exec(text)?.[0] ?? "\n", step: /^[ \t]+(?=")/m.exec(text)?.[0] ?? "  " };
  let node = parseTree(text, [], { allowTrailingComma: true });
  if (!node)
    return appendTo(`${text}${/[^\r\n]$/.test(text) ? layout.eol : ""}{${layout.eol}}${layout.eol}`, keys, values);

  for (const [depth, key] of keys.entries()) {
    // Of a repeated key, the compiler takes the last.
    const member: Node | undefined = node.children?.findLast(({ children }) => children?.[0]?.value === key)
      ?.children?.[1];
    const rest = keys.slice(depth + 1);
    if (!member) return insert(text, node, memberLines(key, rest, values, layout), layout);
    if (member.type === "null") {
      const empty = rest.length > 0 ? "{}" : "[]";
      return appendTo(text.slice(0, member.offset) + empty + text.slice(member.offset + member.length), keys, values);
    }
    node = member;
  }
  return insert(text, node, [values.join(", ")], layout);
}

function memberLines(
  key: string,
  [next, ...rest]: readonly string[],
  values: readonly string[],
  layout: Layout,
): string[] {
  if (next === undefined) return [`"${key}": [${values.join(", ")}]`];
  return [`"${key}": {`, ...memberLines(next, rest, values, layout).map((line) => layout.step + line), "}"];
}

/** Adds a last item to an object or array: on lines of its own if its closing bracket has one. */
function insert(text: string, container: Node, lines: readonly string[], { eol, step }: Layout): string {
  const close = container.offset + container.length - 1;
  const last = container.children?.at(-1);
  const lastEnd = last ? last.offset + last.length : container.offset + 1;
  const tail = text.slice(lastEnd, close);
  const hasTrailingComma = tail.replace(/\/\/.*|\/\*[^]*?\*\//g, "").includes(",");
  const head = text.slice(0, lastEnd) + (last && !hasTrailingComma ? "," : "");
  const comma = hasTrailingComma ? "," : "";

  const closingLine = /(?:\r\n?|\n)([ \t]*)$/.exec(tail);
  if (!closingLine) {
    const item = (last ? " " : "") + lines.map((line) => line.trim()).join(" ") + comma;
    const kept = tail.trimEnd();
    return head + kept + item + text.slice(lastEnd + kept.length);
  }
  const siblingIndent = last && /[\r\n]([ \t]*)$/.exec(text.slice(container.offset, last.offset))?.[1];
  const indent = siblingIndent ?? (closingLine[1] ?? "") + step;
  // A block of commented-out options at the end stays above the new line, and so does a comment that trails the last.
  const item = lines.map((line) => eol + indent + line).join("") + comma;
  return head + tail.slice(0, closingLine.index) + item + text.slice(lastEnd + closingLine.index);
}
