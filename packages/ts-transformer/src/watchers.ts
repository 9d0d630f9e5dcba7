import type ts from "typescript";

export interface Watchers {
  /** Watches these paths too, whether or not they exist yet. */
  readonly add: (paths: Iterable<string>) => void;
  readonly close: () => void;
}

export function createWatchers(watch: (path: string) => ts.FileWatcher): Watchers {
  const watchers = new Map<string, ts.FileWatcher>();
  return {
    add(paths) {
      for (const path of paths) if (!watchers.has(path)) watchers.set(path, watch(path));
    },
    close() {
      for (const watcher of watchers.values()) watcher.close();
      watchers.clear();
    },
  };
}
