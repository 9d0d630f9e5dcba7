/** An option with which a library's constructor or decoder gives a brand without running the checks. */
export interface UncheckedOption {
  /** The package that declares the option's property. */
  readonly module: string;
  /** The keys that lead to it in an argument. */
  readonly path: readonly string[];
  /** The functions for which a plain `true` in place of the options means the same. A constructor is `new`. */
  readonly bareIn?: readonly string[];
}

export const UNCHECKED_OPTIONS: readonly UncheckedOption[] = [
  // Effect 4.
  { module: "effect", path: ["disableChecks"] },
  { module: "effect", path: ["parseOptions", "disableChecks"] },
  // Effect 3, and the package that held its schemas before.
  { module: "effect", path: ["disableValidation"], bareIn: ["make", "new"] },
  { module: "@effect/schema", path: ["disableValidation"], bareIn: ["make", "new"] },
];
