/**
 * How the core gets the files that are not source code: `parseonce.json`, the baseline, and the manifests that mark a
 * package's root. Source text comes from the compiler. Paths are absolute, with forward slashes.
 */
export interface FileHost {
  readonly exists: (path: string) => boolean;
  /**
   * Called at every check, so that an edit counts at once. Giving the same buffer again spares a comparison.
   * @throws when the file cannot be read
   */
  readonly read: (path: string) => Buffer;
}
