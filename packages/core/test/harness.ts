import { readFileSync } from "node:fs";
import { posix } from "node:path";
import { fileURLToPath } from "node:url";
import ts from "typescript";
import { analysisOf, checkFile, classicCompiler, configFor, enabledRules, RULES } from "@parseonce/core";

export const FIXTURES = fileURLToPath(new URL("../../../test-fixtures", import.meta.url)).replaceAll("\\", "/");

/** In-memory files sit here, so that they can import the real packages that the fixtures install. */
const VIRTUAL = `${FIXTURES}/virtual`;

const parsedFiles = new Map();

function parseConfig(path) {
  const onUnRecoverableConfigFileDiagnostic = (diagnostic) => {
    throw new Error(ts.flattenDiagnosticMessageText(diagnostic.messageText, "\n"));
  };
  return ts.getParsedCommandLineOfConfigFile(path, {}, { ...ts.sys, onUnRecoverableConfigFileDiagnostic });
}

function createProgram(rootNames, { options, projectReferences }, texts) {
  const host = ts.createCompilerHost(options, true);
  const { getSourceFile } = host;
  const hasFolder = (folder) => [...texts.keys()].some((name) => name.startsWith(`${folder}/`));
  Object.assign(host, {
    fileExists: (name) => texts.has(name) || ts.sys.fileExists(name),
    readFile: (name) => texts.get(name) ?? ts.sys.readFile(name),
    directoryExists: (folder) => hasFolder(folder) || ts.sys.directoryExists(folder),
    useSourceOfProjectReferenceRedirect: () => true,
    getSourceFile(name, version) {
      if (texts.has(name)) return ts.createSourceFile(name, texts.get(name), version, true);
      if (!parsedFiles.has(name)) parsedFiles.set(name, getSourceFile(name, version));
      return parsedFiles.get(name);
    },
  });
  return ts.createProgram({ rootNames, options, projectReferences, host });
}

function project(root, rootNames, program, configOf) {
  const compiler = classicCompiler(ts, program);
  const files = rootNames.map((name) => program.getSourceFile(name));
  const relative = (name) => posix.relative(root, name);
  const analysis = (name = rootNames[0]) => analysisOf(compiler, configOf(name));
  return {
    program,
    compiler,
    analysis,
    file: (name) => program.getSourceFile(`${root}/${name}`),
    texts: () => Object.fromEntries(files.map((file) => [relative(file.fileName), file.text])),

    /** `only` lists rule or family names. A rule that throws fails the test. */
    findings({ preset, only, rules: overrides } = {}) {
      return files.flatMap((file) => {
        const { data } = configOf(file.fileName);
        const rules = enabledRules({ ...data, preset: preset ?? data.preset, rules: overrides ?? data.rules }).filter(
          ({ name }) => !only || only.includes(name) || only.includes(RULES[name].family),
        );
        const isCancellation = () => true;
        return checkFile(analysis(file.fileName), file, { rules, isCancellation }).findings.map((finding) => ({
          ...finding,
          file: relative(file.fileName),
          line: file.getLineAndCharacterOfPosition(finding.start).line + 1,
          text: file.text.slice(finding.start, finding.end),
        }));
      });
    },

    compileErrors: () =>
      files
        .flatMap((file) => [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)])
        .map(({ file, start, messageText }) => {
          const { line } = file.getLineAndCharacterOfPosition(start);
          return `${relative(file.fileName)}:${line + 1} ${ts.flattenDiagnosticMessageText(messageText, " ")}`;
        }),
  };
}

/** A folder of `test-fixtures`, with some files replaced or added. */
export function fixtureProject(folder, replaced = {}) {
  const root = `${FIXTURES}/${folder}`;
  const parsed = parseConfig(`${root}/tsconfig.json`);
  const texts = new Map(Object.entries(replaced).map(([name, text]) => [`${root}/${name}`, text]));
  const rootNames = [...new Set([...parsed.fileNames, ...texts.keys()])];
  return project(root, rootNames, createProgram(rootNames, parsed, texts), configFor);
}

/** A project that exists only in memory, with the content of a `parseonce.json`. */
export function virtualProject(files, data = {}) {
  const texts = new Map(Object.entries(files).map(([name, text]) => [`${VIRTUAL}/${name}`, text]));
  const base = JSON.parse(readFileSync(`${FIXTURES}/tsconfig.base.json`, "utf8"));
  const { options } = ts.convertCompilerOptionsFromJson(base.compilerOptions, FIXTURES, `${FIXTURES}/tsconfig.json`);
  const rootNames = [...texts.keys()].filter((name) => !/node_modules|\.json$/.test(name));
  const config = { root: VIRTUAL, data };
  return project(VIRTUAL, rootNames, createProgram(rootNames, { options }, texts), () => config);
}

/**
 * Holds findings against the `// expect: RULE` and `// strict: RULE` markers, and lists every difference.
 * Under `strict` only misses count, since unmarked lines promise silence under `recommended` alone.
 */
export function markerMismatches(checked, { preset = "recommended", only }) {
  const findings = checked.findings({ preset, only });
  return Object.entries(checked.texts()).flatMap(([file, source]) =>
    source.split(/\r?\n/).flatMap((text, index) => {
      const [, marker, rule] = /\/\/ (expect|strict): ([\w-]+)$/.exec(text) ?? [];
      const expected = marker === "expect" || preset === "strict" ? rule : undefined;
      const here = findings.filter((finding) => finding.file === file && finding.line === index + 1);
      const place = `${file}:${index + 1} ${text.trim()}`;
      const missed = expected && !here.some((finding) => finding.rule === expected) ? [`missed ${place}`] : [];
      const strays = preset === "strict" ? [] : here.filter((finding) => finding.rule !== expected);
      return [...missed, ...strays.map((finding) => `false alarm ${place} <- ${finding.message}`)];
    }),
  );
}

export function applyEdits(text, edits) {
  return edits.reduceRight((result, edit) => result.slice(0, edit.start) + edit.text + result.slice(edit.end), text);
}
