import type { Node } from "../../engine/nodes.ts";

const LONGEST_QUOTE = 40;

/** Source text for a message: in backticks, on one line, and short. */
export function quote(node: Node): string {
  return quoteText(
    node
      .getText()
      .slice(0, LONGEST_QUOTE * 8)
      .replace(/\s+/g, " "),
  );
}

/** Like `quote`, for one line in which white space matters. */
export function quoteText(source: string): string {
  const characters = [...source.slice(0, LONGEST_QUOTE * 8)];
  const text = characters.length > LONGEST_QUOTE ? [...characters.slice(0, LONGEST_QUOTE - 1), "…"] : characters;
  return `\`${text.join("")}\``;
}
