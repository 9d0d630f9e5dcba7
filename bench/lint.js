// Runs in the tools' folder: node lint.js ours|peers|parser TSCONFIG FILE_LIST
import { readFileSync } from "node:fs";
import { ESLint } from "eslint";
import tseslint from "typescript-eslint";

const [who, project, list] = process.argv.slice(2);
const on = (plugin, names) => Object.fromEntries(names.map((name) => [`${plugin}/${name}`, "error"]));
const load = async (name) => (await import(name)).default;

const CONFIGS = {
  parser: async () => [],
  ours: async () => [(await load("parseonce/eslint")).configs.recommended].flat(),
  peers: async () => [
    (await load("eslint-plugin-security")).configs.recommended,
    (await load("eslint-plugin-no-unsanitized")).configs.recommended,
    {
      plugins: { ts: tseslint.plugin, sonarjs: await load("eslint-plugin-sonarjs") },
      rules: {
        ...on("ts", ["no-unsafe-type-assertion", "no-unsafe-argument", "no-unsafe-assignment", "no-unsafe-return"]),
        ...on("sonarjs", ["sql-queries", "code-eval", "no-os-command-from-path", "disabled-auto-escaping"]),
      },
    },
  ],
};

const parsing = {
  files: ["**/*.{ts,tsx,mts,cts}"],
  languageOptions: { parser: tseslint.parser, parserOptions: { project, disallowAutomaticSingleRunInference: false } },
};
const eslint = new ESLint({
  overrideConfigFile: true,
  overrideConfig: [parsing, ...(await CONFIGS[who]())],
  allowInlineConfig: false,
});
const results = await eslint.lintFiles(JSON.parse(readFileSync(list, "utf8")));
const fatal = results.flatMap(({ messages }) => messages).find((message) => message.fatal);
if (fatal) {
  console.error(fatal.message);
  process.exit(3);
}
