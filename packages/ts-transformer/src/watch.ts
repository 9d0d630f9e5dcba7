import { mkdtempSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import type ts from "typescript";
import { createWatchers, POLLING_INTERVAL, type Watchers } from "./watchers.ts";

/** Only the host of a plain `--watch` has these. */
interface WatchHost {
  readonly onInvalidatedResolution: () => void;
  readonly getCurrentProgram: () => ts.Program | undefined;
}

interface PackageJsonCache {
  setPackageJsonInfo(path: string, info: { packageDirectory: string; directoryExists: boolean }): void;
  getInternalMap?(): Map<string, { packageDirectory: string }> | undefined;
}

interface Watch extends Watchers {
  /** Called with each new program of the project. */
  readonly renew?: () => void;
}

const watches = new Map<unknown, Watch>();

/**
 * Under `--watch`, gives the watchers that rebuild a project. The compiler follows neither our settings nor the sources
 * of referenced projects by itself.
 */
export function watchersFor(typescript: typeof ts, program: ts.Program, host: ts.CompilerHost): Watchers | undefined {
  const { watch: isWatching, configFilePath } = program.getCompilerOptions();
  const { sys } = typescript;
  if (!isWatching) return undefined;

  let watch = watches.get(configFilePath);
  if (!watch) {
    const { rebuild, renew } = isWatchHost(host) ? throughProgram(host) : throughPackageJson(host);
    watch = { renew, ...createWatchers((path) => sys.watchFile?.(path, rebuild, POLLING_INTERVAL)) };
    watches.set(configFilePath, watch);
  }
  watch.renew?.();
  return watch;
}

interface Trigger {
  readonly rebuild: () => void;
  readonly renew?: () => void;
}

function isWatchHost(host: object): host is WatchHost {
  return "onInvalidatedResolution" in host && "getCurrentProgram" in host;
}

/** The watcher makes a new program only if the current one differs from the project. */
function throughProgram(host: WatchHost): Trigger {
  return {
    rebuild() {
      const current = host.getCurrentProgram();
      if (current) current.getRootFileNames = () => [];
      host.onInvalidatedResolution();
    },
  };
}

let scratch: string | undefined;

/**
 * `-b --watch` cannot be asked to build. It does watch each `package.json` that was looked up for a project, so the
 * project gets one more, in a temporary folder, which is written to whenever it must be built.
 */
function throughPackageJson(host: ts.CompilerHost): Trigger {
  const parent = (scratch ??= mkdtempSync(join(tmpdir(), "parseonce-watch-")));
  const packageDirectory = mkdtempSync(join(parent, "project-"));
  const path = join(packageDirectory, "package.json");
  const rebuild = (): void => writeFileSync(path, "{}");
  rebuild();
  return {
    rebuild,
    renew() {
      const cache = host.getModuleResolutionCache?.()?.getPackageJsonInfoCache() as PackageJsonCache | undefined;
      // All projects share the cache, and none should be built for the sake of another.
      const known = cache?.getInternalMap?.();
      for (const [key, info] of known ?? []) if (info.packageDirectory.startsWith(parent)) known?.delete(key);
      cache?.setPackageJsonInfo(path, { packageDirectory, directoryExists: true });
    },
  };
}
