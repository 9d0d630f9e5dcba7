import type { Analysis } from "../../analysis.ts";
import { DOM_SINKS, NAVIGATION_SINKS } from "../../catalogue/browser.ts";
import { CALLS } from "../../catalogue/calls.ts";
import { CODE_SINKS, REGEX_SINKS } from "../../catalogue/code.ts";
import { CONTENT_TYPES } from "../../catalogue/content-types.ts";
import { LEAKS } from "../../catalogue/leaks.ts";
import { CONVERSIONS, SANITIZERS } from "../../catalogue/sanitizers.ts";
import { PATH_SINKS, RESPONSE_SINKS, SHELL_SINKS, URL_SINKS } from "../../catalogue/server.ts";
import { SOURCES } from "../../catalogue/sources.ts";
import { SQL_SINKS } from "../../catalogue/sql.ts";
import { oncePer } from "../../common/memo.ts";
import {
  listOf,
  type CallEntry,
  type ContentTypeEntry,
  type SanitizerEntry,
  type SinkEntry,
  type SourceEntry,
  type Target,
} from "../../config/catalogue-format.ts";
import type { Node } from "../../engine/nodes.ts";
import { taggedSinks, taggedSources } from "./tagged.ts";

export const SINKS: readonly SinkEntry[] = [
  ...SQL_SINKS,
  ...SHELL_SINKS,
  ...DOM_SINKS,
  ...RESPONSE_SINKS,
  ...CODE_SINKS,
  ...PATH_SINKS,
  ...URL_SINKS,
  ...NAVIGATION_SINKS,
  ...REGEX_SINKS,
];

export type Listed<Entry extends Target> = Entry & {
  /** An entry that was made from a tag matches its declaration and nothing else. */
  readonly declaration?: Node;
  /** For a tag on a rest parameter, where `all` of its arguments start. */
  readonly firstArgument?: number;
};

/** Entries by each of their names. A name is all that is known of a call before the checker is asked. */
export type Index<Entry extends Target> = ReadonlyMap<string, readonly Listed<Entry>[]>;

export const sinkIndex = oncePer((analysis: Analysis): Index<SinkEntry> =>
  indexOf([...(analysis.config.data.sinks ?? []), ...taggedSinks(analysis.compiler), ...SINKS]),
);

export const sourceIndex = oncePer((analysis: Analysis): Index<SourceEntry> =>
  indexOf([...(analysis.config.data.sources ?? []), ...taggedSources(analysis.compiler), ...SOURCES]),
);

export const contentTypeIndex = oncePer((analysis: Analysis): Index<ContentTypeEntry> =>
  indexOf([...(analysis.config.data.contentTypes ?? []), ...CONTENT_TYPES]),
);

// What `parseonce.json` says of a function holds even where its body is in sight, so these two are kept apart.
export const configuredSanitizerIndex = oncePer((analysis: Analysis): Index<SanitizerEntry> =>
  indexOf(analysis.config.data.sanitizers ?? []),
);

export const configuredCallIndex = oncePer((analysis: Analysis): Index<CallEntry> =>
  indexOf(analysis.config.data.calls ?? []),
);

export const sanitizerIndex = indexOf(SANITIZERS);
export const callIndex = indexOf(CALLS);
export const conversionIndex = indexOf(CONVERSIONS);
export const leakIndex = indexOf(LEAKS);

function indexOf<Entry extends Target>(entries: readonly Listed<Entry>[]): Index<Entry> {
  const index = new Map<string, Listed<Entry>[]>();
  for (const entry of entries) {
    for (const name of listOf(entry.name)) index.set(name, [...(index.get(name) ?? []), entry]);
  }
  return index;
}
