import stringWidth from "string-width";
import { printable } from "./printable.ts";

export type Row = readonly (string | number)[];

/** Lines with the cells in columns; numbers stand to the right. */
export function table(rows: readonly Row[]): string[] {
  const widths: number[] = [];
  const texts = rows.map((row) => row.map((cell) => printable(String(cell))));
  for (const row of texts)
    row.forEach((text, column) => (widths[column] = Math.max(widths[column] ?? 0, stringWidth(text))));
  return texts.map((row, index) => {
    const cells = row.map((text, column) => {
      const padding = " ".repeat((widths[column] ?? 0) - stringWidth(text));
      return typeof rows[index]?.[column] === "number" ? padding + text : text + padding;
    });
    return `  ${cells.join("  ")}`.trimEnd();
  });
}
