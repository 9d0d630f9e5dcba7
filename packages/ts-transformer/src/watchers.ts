import type ts from "typescript";

/** In milliseconds. The compiler polls only for files that do not exist yet, or where the system has no events. */
export const POLLING_INTERVAL = 1000;

export interface Watchers {
  /** Watches these paths too, whether or not they exist yet. */
  readonly add: (paths: Iterable<string>) => void;
  readonly close: () => void;
}

export function createWatchers(watch: (path: string) => ts.FileWatcher | undefined): Watchers {
  const watchers = new Map<string, ts.FileWatcher | undefined>();
  return {
    add(paths) {
      for (const path of paths) if (!watchers.has(path)) watchers.set(path, watch(path));
    },
    close() {
      for (const watcher of watchers.values()) watcher?.close();
      watchers.clear();
    },
  };
}
