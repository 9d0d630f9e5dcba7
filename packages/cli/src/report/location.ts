import { declaringFileOf, type Analysis, type Compiler, type Place } from "@parseonce/core";
import { compareText, relativePath } from "../paths.ts";

/** Lines and columns count from 1, columns in UTF-16 units as editors do. The end is exclusive. */
export interface Range {
  readonly line: number;
  readonly column: number;
  readonly endLine: number;
  readonly endColumn: number;
}

export interface Location extends Range {
  /** From the working folder, with forward slashes. */
  readonly file: string;
}

export function rangeOf(compiler: Compiler, { fileName, start, end }: Place): Range {
  const file = compiler.sourceFile(fileName);
  const at = (position: number): { line: number; character: number } =>
    file?.getLineAndCharacterOfPosition(Math.min(position, file.text.length)) ?? { line: 0, character: 0 };
  const [from, to] = [at(start), at(end)];
  return { line: from.line + 1, column: from.character + 1, endLine: to.line + 1, endColumn: to.character + 1 };
}

export function locate(compiler: Compiler, place: Place, cwd: string): Location {
  return { file: relativePath(cwd, place.fileName), ...rangeOf(compiler, place) };
}

export function byLocation(a: Location, b: Location): number {
  return compareText(a.file, b.file) || a.line - b.line || a.column - b.column;
}

export function placeText({ file, line, column }: Location): string {
  return `${file}:${line}:${column}`;
}

/** The core names a type from the root of each file's config; a run that spans several needs one name for it. */
export function typeIdFrom(cwd: string, analysis: Analysis, id: string): string {
  const fileName = declaringFileOf(analysis, id);
  return fileName === undefined ? id : `${relativePath(cwd, fileName)}#${splitTypeId(id).name}`;
}

export function splitTypeId(id: string): { owner: string; name: string } {
  const separator = id.lastIndexOf("#");
  return { owner: id.slice(0, separator), name: id.slice(separator + 1) };
}

/** A slice of a string keeps the whole alive, and a report must not hold on to the text of every file. */
export function detached(text: string): string {
  return structuredClone(text);
}
