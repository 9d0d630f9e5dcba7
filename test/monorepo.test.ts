import { expect, test } from "vitest";
import { passes } from "./support/builds.ts";
import { agreedFindings, brief, eslintFindings, tspcFindings, withoutEnds } from "./support/hosts.ts";
import { createProject, eslintConfig, PLUGIN, tsconfig } from "./support/project.ts";
import { EMAIL, port, search } from "./support/samples.ts";

const plugins = [{ ...PLUGIN, rules: "all" }];

const DOMAIN = {
  "email.ts": `${EMAIL}\n/** @unchecked */\nexport const storedEmail = (row: string): Email => row as Email;\n`,
  "label.ts": '/** @parsedIn anywhere */\nexport type Label = string & { readonly __brand: "Label" };\n',
  "port.ts": port(1024),
  "search.ts": search(true),
  "index.ts": ["email", "label", "port", "search"].map((name) => `export * from "./${name}.js";\n`).join(""),
};

const APP = `import { matches, parsePort, storedEmail, type Email, type Label } from "@shop/domain";
/** @untrusted */
declare function readQuery(): string;
export const label = (text: string): Label => text as Label;
export const forged = (text: string): Email => text as Email;
export const stored = (text: string): Email => storedEmail(text);
export const https = (): number => parsePort(443);
export const isHit = (text: string): boolean => matches(text, readQuery());
`;

const FROM_DECLARATIONS = ["src/app.ts:5 no-forged-nominal", "src/app.ts:6 no-unchecked-constructor"];
const FROM_SOURCES = [...FROM_DECLARATIONS, "src/app.ts:7 no-invalid-literal", "src/app.ts:8 no-raw-sink"];

function monorepo({ home = "domain", exports = "./out/index.js", options, references }) {
  return createProject({
    ...Object.fromEntries(Object.entries(DOMAIN).map(([name, text]) => [`${home}/src/${name}`, text])),
    [`${home}/package.json`]: { name: "@shop/domain", type: "module", exports },
    [`${home}/tsconfig.json`]: tsconfig({ composite: true, plugins }),
    "src/app.ts": APP,
    "tsconfig.json": tsconfig({ plugins, noEmit: true, rootDir: ".", ...options }, { references }),
    "eslint.config.js": eslintConfig(),
  });
}

const linked = (project) => (project.link("node_modules/@shop/domain", project.path("domain")), project);
const agreed = (project) => agreedFindings(project, ["src/app.ts"]);

test("a referenced workspace package is read from its sources, unbuilt and built", async () => {
  const project = linked(monorepo({ references: [{ path: "domain" }] }));
  const findings = await agreed(project);
  expect(brief(findings)).toEqual(FROM_SOURCES);
  expect(findings[0].message).toContain("domain/src/email.ts");

  project.write({ "project.config.js": eslintConfig(undefined, "project: true") });
  const withProjectOption = () => eslintFindings(project, "--config", "project.config.js", "src");
  expect(await withProjectOption()).toEqual(findings);

  expect(await tspcFindings(project, "-b")).toEqual(withoutEnds(findings));
  expect(project.has("domain/out/index.d.ts")).toBe(true);
  expect(await agreed(project)).toEqual(findings);
  expect(await withProjectOption()).toEqual(findings);
});

test("a workspace package that exports its sources through a symlink", async () => {
  expect(brief(await agreed(linked(monorepo({ exports: "./src/index.ts" }))))).toEqual(FROM_SOURCES);
});

test.for([{}, { references: [{ path: "domain" }] }])("`paths`, with %j", async ({ references }) => {
  const project = monorepo({ options: { paths: { "@shop/domain": ["./domain/src/index.ts"] } }, references });
  if (references) await passes(project, ["-b", "domain"]);
  expect(brief(await agreed(project))).toEqual(FROM_SOURCES);
});

test("an installed package brings its tags in its declarations", async () => {
  const project = monorepo({ home: "node_modules/@shop/domain" });
  await passes(project, ["-b", "node_modules/@shop/domain"], "tsc");
  const findings = await agreed(project);
  expect(brief(findings)).toEqual(FROM_DECLARATIONS);
  expect(findings[0].message).toMatch(/@shop\/domain.*parseEmail/);
});

test("so does a built workspace package that is not referenced", async () => {
  const project = linked(monorepo({}));
  await passes(project, ["-b", "domain"]);
  expect(brief(await agreed(project))).toEqual(FROM_DECLARATIONS);
});
