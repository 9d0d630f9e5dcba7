export const SINK_KINDS = ["sql", "shell", "html", "code", "path", "url", "regex"] as const;

export type SinkKind = (typeof SINK_KINDS)[number];

export function isSinkKind(name: string): name is SinkKind {
  return (SINK_KINDS as readonly string[]).includes(name);
}
