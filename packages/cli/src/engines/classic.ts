import type ts from "typescript";
import { classicCompiler } from "@parseonce/core";
import { refuseBroken, type Engine, type TsconfigProblem } from "./engine.ts";

/** TypeScript 5.4 to 6, in this process. */
export function classicEngine(typescript: typeof ts): Engine {
  const tsconfigs = new Map<string, ts.ParsedCommandLine | undefined>();
  const extended = new Map<string, ts.ExtendedConfigCacheEntry>();
  let typings = new Map<string, ts.SourceFile>();

  function parse(path: string): ts.ParsedCommandLine | undefined {
    if (tsconfigs.has(path)) return tsconfigs.get(path);
    const refuse = (diagnostics: readonly ts.Diagnostic[]): void => refuseBroken(path, diagnostics.map(toProblem));
    const host = { ...typescript.sys, onUnRecoverableConfigFileDiagnostic: (fatal: ts.Diagnostic) => refuse([fatal]) };
    const parsed = typescript.getParsedCommandLineOfConfigFile(path, undefined, host, extended);
    if (parsed) refuse(typescript.getConfigFileParsingDiagnostics(parsed));
    tsconfigs.set(path, parsed);
    return parsed;
  }

  function toProblem({ code, messageText, file, start = 0 }: ts.Diagnostic): TsconfigProblem {
    const message = typescript.flattenDiagnosticMessageText(messageText, " ");
    return { code, message, fileName: file?.fileName, position: file?.getLineAndCharacterOfPosition(start) };
  }

  function hostFor(options: ts.CompilerOptions): ts.CompilerHost {
    const host = typescript.createCompilerHost(options);
    const read = host.getSourceFile.bind(host);
    // Neighbouring projects load much the same typings. Only those of the last one are held on to.
    const earlier = typings;
    typings = new Map();
    const getSourceFile: ts.CompilerHost["getSourceFile"] = (fileName, parsing, ...rest) => {
      const isTypings = fileName.includes("/node_modules/") && /\.d\.[cm]?ts$/.test(fileName);
      if (!isTypings || typeof parsing !== "object") return read(fileName, parsing, ...rest);
      const key = `${parsing.languageVersion} ${parsing.impliedNodeFormat} ${fileName}`;
      const file = earlier.get(key) ?? read(fileName, parsing, ...rest);
      earlier.delete(key);
      if (file) typings.set(key, file);
      return file;
    };
    return Object.assign(host, {
      getSourceFile,
      getParsedCommandLine: parse,
      // JSDoc carries types in JavaScript only, and the core reads its own tags from the text.
      jsDocParsingMode: typescript.JSDocParsingMode.ParseForTypeInfo,
      useSourceOfProjectReferenceRedirect: () => true,
    });
  }

  return {
    read(path) {
      const { fileNames = [], projectReferences = [], options } = parse(path) ?? {};
      const plugins = Array.isArray(options?.plugins) ? options.plugins : [];
      return { path, fileNames, references: projectReferences.map((reference) => reference.path), plugins };
    },
    open(path, only) {
      const { fileNames = [], projectReferences, options: given } = parse(path) ?? {};
      // A compiler that ts-patch has patched would run the project's plugins, and tracing would print to our output.
      const overrides = { plugins: [], traceResolution: false, disableSourceOfProjectReferenceRedirect: false };
      const options = { ...given, configFile: given?.configFile, ...overrides, ...(only && { types: [] }) };
      const program = typescript.createProgram({
        rootNames: only ?? fileNames,
        options,
        projectReferences,
        host: hostFor(options),
      });
      const parses = (fileName: string): boolean =>
        program.getSyntacticDiagnostics(program.getSourceFile(fileName)).length === 0;
      return {
        compiler: classicCompiler(typescript, program),
        withSyntaxErrors: (names) => names.filter((name) => !parses(name)),
      };
    },
    close: () => typings.clear(),
  };
}
