import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { describe, expect, test } from "vitest";
import { RULE_NAMES, RULES } from "@parseonce/core";
import { FIXTURES, virtualProject } from "./harness.ts";

const ROOT = dirname(FIXTURES);

/** A page's examples as one project. A block that starts with `// src/name.ts` has that name. */
function examplesOf(page) {
  const blocks = [...readFileSync(join(ROOT, page), "utf8").matchAll(/^```(tsx?)\n([^]*?)^```/gm)];
  const files = blocks.map(([, language, code], index) => [
    /^\/\/ (\S+\.tsx?)\n/.exec(code)?.[1] ?? `src/example-${index}.${language}`,
    `${code}export {};\n`,
  ]);
  expect(new Set(files.map(([name]) => name)).size, "two blocks have one name").toBe(files.length);
  return virtualProject(Object.fromEntries(files));
}

function expectMarkedLines(project, only) {
  expect(project.compileErrors()).toEqual([]);
  const marked = (marker) =>
    Object.entries(project.texts()).flatMap(([file, text]) =>
      text.split("\n").flatMap((line, index) => (marker.test(line) ? [`${file}:${index + 1}`] : [])),
    );
  // A trust comment is idle only where the seal has run.
  const shown = (preset) =>
    project
      .findings({ only: [...only, "seal"], preset })
      .filter(({ rule }) => only.includes(rule) || only.includes(RULES[rule].family));
  const reported = (preset) => [...new Set(shown(preset).map(({ file, line }) => `${file}:${line}`))];
  const everyError = marked(/\/\/ error(?: \(strict\))?$/);
  expect(everyError).not.toEqual([]);
  expect(reported("strict")).toEqual(everyError);
  // A rule that only `strict` runs has no need to say so on each line.
  if (reported("recommended").length > 0) expect(reported("recommended")).toEqual(marked(/\/\/ error$/));
}

describe("the examples compile and are reported as marked", () => {
  test.each(RULE_NAMES)("%s", (rule) => expectMarkedLines(examplesOf(`docs/rules/${rule}.md`), [rule]));
  test("sealed types", () => expectMarkedLines(examplesOf("docs/sealed-types.md"), ["seal"]));
  test("the guarantee", () => expectMarkedLines(examplesOf("docs/guarantee.md"), ["seal"]));
  test("constants", () => expectMarkedLines(examplesOf("docs/constants.md"), ["seal"]));
});

test("every link between pages leads somewhere", () => {
  const docs = readdirSync(join(ROOT, "docs"), { recursive: true }).map((name) => `docs/${name}`);
  const broken = ["README.md", ...docs.filter((name) => name.endsWith(".md"))].flatMap((page) => {
    const prose = readFileSync(join(ROOT, page), "utf8").replace(/```[^]*?```|`[^`]*`/g, "");
    return [...prose.matchAll(/\]\((?!https?:)([^)#]*)(?:#([^)]*))?\)/g)].flatMap(([link, path, anchor]) => {
      const target = path ? join(ROOT, dirname(page), path) : join(ROOT, page);
      if (!existsSync(target)) return [`${page} ${link}`];
      const headings = anchor ? readFileSync(target, "utf8").match(/(?<=^#+ ).*/gm) : [];
      const anchors = headings.map((heading) =>
        heading
          .toLowerCase()
          .replace(/[^\w -]/g, "")
          .replaceAll(" ", "-"),
      );
      return !anchor || anchors.includes(anchor) ? [] : [`${page} ${link}`];
    });
  });
  expect(broken).toEqual([]);
});
