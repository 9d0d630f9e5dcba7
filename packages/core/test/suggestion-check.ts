import ts from "typescript";
import { applyEdits } from "./harness.ts";

function commentsOf(name, text) {
  const comments = new Map();
  const visit = (node) => {
    if (ts.isJsxText(node) || ts.isJSDoc(node)) return;
    const ranges = [ts.getLeadingCommentRanges(text, node.pos), ts.getTrailingCommentRanges(text, node.end)];
    for (const { pos, end } of ranges.flatMap((found) => found ?? [])) comments.set(pos, text.slice(pos, end));
    node.getChildren().forEach(visit);
  };
  visit(ts.createSourceFile(name, text, ts.ScriptTarget.Latest, true));
  return [...comments.values()];
}

/** What is left of a list once each item of another has been taken out once. */
function without(items, removed) {
  const rest = [...items];
  for (const item of removed) if (rest.includes(item)) rest.splice(rest.indexOf(item), 1);
  return rest;
}

/** Where a position of the old text lies in the new one. */
function shift(position, edits) {
  const before = edits.filter(({ end }) => end <= position);
  return position + before.reduce((sum, { start, end, text }) => sum + text.length - (end - start), 0);
}

/**
 * Applies suggestions, at most one a file, and lists every promise that the result breaks: it compiles, its finding
 * is gone, no other has appeared, and comments, exports and line endings are as they were.
 * A finding may lie in a copy of an `original` file. `rebuild` makes the project again with some files replaced.
 */
export function brokenPromises(project, findings, chosen, rebuild, options) {
  const texts = project.texts();
  const originalOf = (name) => chosen.find(({ finding }) => finding.file === name).original ?? name;
  const edited = Object.fromEntries(
    chosen.map(({ finding: { file }, suggestion }) => [file, applyEdits(texts[originalOf(file)], suggestion.edits)]),
  );
  const result = rebuild(edited);
  const broken = result.compileErrors().map((error) => `does not compile: ${error}`);

  const keyOf = ({ file, line, rule, text }) => `${file}:${line} [${rule}] ${text.replace(/\s+/g, " ").slice(0, 24)}`;
  const after = result.findings(options);
  const remaining = findings.filter((finding) => !chosen.some((choice) => choice.finding === finding));
  const isKnown = (found) =>
    remaining.some((old) => {
      const edits = chosen.find(({ finding }) => finding.file === old.file)?.suggestion.edits ?? [];
      const isSamePlace =
        [shift(old.start, edits), old.start].includes(found.start) || shift(old.end, edits) === found.end;
      return old.file === found.file && old.rule === found.rule && isSamePlace;
    });
  broken.push(...after.filter((found) => !isKnown(found)).map((found) => `reported afterwards: ${keyOf(found)}`));

  for (const [name, text] of Object.entries(edited)) {
    const old = originalOf(name);
    const exportsOf = (each, file) => [...each.compiler.exportsOf(each.file(file)).keys()];
    const endingsOf = (each) => [...new Set(each.match(/\r?\n/g))];
    broken.push(
      ...without(commentsOf(name, texts[old]), commentsOf(name, text)).map((lost) => `${name} lost ${lost}`),
      ...without(exportsOf(project, old), exportsOf(result, name)).map((lost) => `${name} lost the export ${lost}`),
      ...without(endingsOf(text), endingsOf(texts[old])).map((end) => `${name} gained ${JSON.stringify(end)}`),
    );
  }
  return { broken, edited };
}
