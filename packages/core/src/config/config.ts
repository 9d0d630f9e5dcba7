import type { CatalogueData } from "./catalogue-format.ts";
import type { FileHost } from "./host.ts";
import type { Preset, RuleName } from "./rule-names.ts";
import type { SinkKind } from "./sink-kinds.ts";

export type Severity = "off" | "warn" | "error";

/** Every rule takes `strict`; the rest is each rule's own. */
export interface RuleOptions {
  readonly strict?: boolean;
  readonly [option: string]: unknown;
}

/** What the tags say, for a type that one cannot edit. `parsedIn` globs are relative to the root. */
export interface TypeSettings {
  readonly nominal?: boolean;
  readonly parsedIn?: "anywhere" | readonly string[];
  readonly safeFor?: readonly SinkKind[];
  readonly secret?: boolean;
}

/** The content of a `parseonce.json`. */
export interface ConfigData extends CatalogueData {
  readonly preset?: Preset;
  readonly rules?: Readonly<Partial<Record<RuleName, Severity | readonly [Severity, RuleOptions?]>>>;
  readonly trusted?: Readonly<Record<string, readonly string[]>>;
  readonly types?: Readonly<Record<string, TypeSettings>>;
  readonly tests?: readonly string[];
  readonly ignore?: readonly string[];
}

/** The policy for some files. It stays the same object until its file changes. */
export interface Config {
  /** The folder that the paths in messages are relative to. To match a file against globs, use `matchesFromRoot`. */
  readonly root: string;
  readonly data: ConfigData;
  /** Where the baseline and the packages' roots are looked up. A config that is made in code needs none. */
  readonly host?: FileHost;
  /** There is no `parseonce.json`. */
  readonly isDefault?: boolean;
}
