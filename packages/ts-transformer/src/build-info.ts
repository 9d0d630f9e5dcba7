import type ts from "typescript";

/** What matters here of a `.tsbuildinfo`. Before TypeScript 5.6 its content was under `program`. */
interface BuildInfo {
  readonly program?: { readonly affectedFilesPendingEmit?: unknown[]; readonly semanticDiagnosticsPerFile?: unknown[] };
}

type GetBuildInfo = (...parameters: unknown[]) => BuildInfo;

/** The id of a library file, which is never emitted and has no errors. */
const FIRST_FILE = 1;

/** Whether the last incremental build found nothing in exactly these inputs. */
export function passedBefore(typescript: typeof ts, program: ts.Program, fingerprint: string): boolean {
  const path = typescript.getTsBuildInfoEmitOutputFilePath(program.getCompilerOptions());
  return path !== undefined && (typescript.sys.readFile(path)?.includes(`"parseonce":"${fingerprint}"`) ?? false);
}

/** Adds to what the builder writes. It sets `getBuildInfo` only after plugins have seen the program. */
export function keepInBuildInfo(program: ts.Program, passedFingerprint: () => string | undefined): void {
  let wrapped: GetBuildInfo | undefined;
  Object.defineProperty(program, "getBuildInfo", {
    configurable: true,
    get: () => wrapped,
    set(original: GetBuildInfo | undefined) {
      wrapped =
        original && ((...parameters) => ({ ...pending(original(...parameters)), parseonce: passedFingerprint() }));
    },
  });
}

/**
 * `-b` skips a project that looks up to date before it loads any plugin, and it looks at neither our settings nor the
 * bodies of referenced projects. Work marked as pending makes it open the project, but not check or emit it again.
 */
function pending(info: BuildInfo): BuildInfo & { checkPending?: true } {
  if (!info.program) return { ...info, checkPending: true };
  const { affectedFilesPendingEmit = [FIRST_FILE], semanticDiagnosticsPerFile = [] } = info.program;
  const withEntry = [[FIRST_FILE, []], ...semanticDiagnosticsPerFile];
  return { ...info, program: { ...info.program, affectedFilesPendingEmit, semanticDiagnosticsPerFile: withEntry } };
}
