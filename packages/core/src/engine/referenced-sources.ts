import { posix } from "node:path";
import type ts from "typescript";

const programs = new WeakMap<ts.Program, ts.Program>();

/** Projects that refer to the same project, and each round of a watcher, parse its files only once. */
const parsedFiles = new Map<string, ts.SourceFile>();

interface Internals {
  readonly isSourceOfProjectReferenceRedirect?: (fileName: string) => boolean;
}

/**
 * The program as an editor sees it: with referenced projects read from their sources, built or not. Owners, parsers
 * and flows need bodies, which a `.d.ts` lacks. The two programs share every file that both have.
 */
export function withReferencedSources(typescript: typeof ts, program: ts.Program): ts.Program {
  let result = programs.get(program);
  if (!result) programs.set(program, (result = readsSources(program) ? program : recreate(typescript, program)));
  return result;
}

function readsSources(program: ts.Program & Internals): boolean {
  const fileNames = program.getResolvedProjectReferences()?.flatMap((project) => project?.commandLine.fileNames ?? []);
  return (
    fileNames?.some((name) => !name.endsWith(".d.ts") && program.isSourceOfProjectReferenceRedirect?.(name)) ?? false
  );
}

function recreate(typescript: typeof ts, program: ts.Program): ts.Program {
  const options = program.getCompilerOptions();
  const projectReferences = program.getProjectReferences() ?? declaredReferences(typescript, options);
  if (projectReferences.length === 0) return program;

  const recreated = typescript.createProgram({
    rootNames: program.getRootFileNames(),
    // Without `plugins`, a patched compiler does not run its transformers on this program too.
    options: {
      ...options,
      configFile: options.configFile,
      plugins: [],
      disableSourceOfProjectReferenceRedirect: false,
    },
    projectReferences,
    host: sharingHost(typescript, program),
  });
  // When nothing referenced is in use, the first program's checker has the answers already.
  return recreated.getSourceFiles().every((file) => program.getSourceFile(file.fileName) === file)
    ? program
    : recreated;
}

/** typescript-eslint leaves the references out of the programs that it makes for a single run. */
function declaredReferences(typescript: typeof ts, { configFilePath }: ts.CompilerOptions): ts.ProjectReference[] {
  if (typeof configFilePath !== "string") return [];
  const { references } = typescript.readConfigFile(configFilePath, (path) => typescript.sys.readFile(path)).config as {
    references?: unknown;
  };
  if (!Array.isArray(references)) return [];
  return references.flatMap((reference: { path?: unknown } | null) => {
    if (typeof reference?.path !== "string") return [];
    return { path: posix.join(posix.dirname(configFilePath), reference.path.replaceAll("\\", "/")) };
  });
}

function sharingHost(typescript: typeof ts, program: ts.Program): ts.CompilerHost {
  const host = typescript.createCompilerHost(program.getCompilerOptions());
  const getSourceFile: ts.CompilerHost["getSourceFile"] = (fileName, options) => {
    const shared = program.getSourceFile(fileName);
    // A second copy of a package stands in for the first, and belongs to its program alone.
    if (shared?.fileName === fileName && !("redirectInfo" in shared)) return shared;

    const text = host.readFile(fileName);
    if (text === undefined) return undefined;
    const format = typeof options === "object" ? options.impliedNodeFormat : undefined;
    const known = parsedFiles.get(fileName);
    if (known?.text === text && known.impliedNodeFormat === format) return known;
    const file = typescript.createSourceFile(fileName, text, options);
    parsedFiles.set(fileName, file);
    return file;
  };
  return Object.assign(host, { getSourceFile, useSourceOfProjectReferenceRedirect: () => true });
}
