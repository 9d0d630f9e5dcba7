import type * as Refa from "refa";

let loaded: typeof Refa | undefined;

/** The automaton library is a megabyte of code that many projects never need, so the build keeps it in its own file. */
export function refa(): typeof Refa {
  // eslint-disable-next-line @typescript-eslint/no-require-imports -- `import()` cannot be awaited inside a rule.
  return (loaded ??= require("refa") as typeof Refa);
}
