import type { SinkEntry } from "../config/catalogue-format.ts";
import { EXPRESS } from "./server.ts";

export type LeakKind = "log" | "error" | "response";

/** The ways in which an object becomes text: as `util.inspect`, `JSON.stringify` or `String` does it. */
export const PRINTERS = ["inspect", "json", "text"] as const;
export type Printer = (typeof PRINTERS)[number];

export interface LeakEntry extends SinkEntry<LeakKind> {
  readonly prints: Printer;
}

const argument = "all";
const LEVELS = ["log", "trace", "debug", "verbose", "silly", "http", "info", "warn", "error", "fatal", "child"];
const CONSOLE = [
  "log",
  "trace",
  "debug",
  "info",
  "warn",
  "error",
  "dir",
  "table",
  "group",
  "groupCollapsed",
  "assert",
  "timeLog",
];
const ERRORS = [
  "Error",
  "TypeError",
  "RangeError",
  "SyntaxError",
  "URIError",
  "EvalError",
  "ReferenceError",
  "AggregateError",
];
const HTTP_ERRORS = ["Http", "BadRequest", "Unauthorized", "Forbidden", "NotFound", "Conflict", "UnprocessableEntity"];

export const LEAKS: readonly LeakEntry[] = [
  { kind: "log", module: "global", on: ["console", "Console"], name: CONSOLE, argument, prints: "inspect" },
  { kind: "log", module: "global", on: ["stdout", "stderr"], name: "write", prints: "text" },
  { kind: "log", module: ["pino", "winston", "fastify"], on: "*", name: LEVELS, argument, prints: "json" },
  { kind: "log", module: "winston", name: LEVELS, argument, prints: "json" },
  {
    kind: "log",
    module: "@nestjs/common",
    on: ["Logger", "LoggerService", "ConsoleLogger"],
    name: LEVELS,
    argument,
    prints: "inspect",
  },
  { kind: "error", module: "global", name: ERRORS, argument, prints: "inspect" },
  { kind: "error", module: "global", on: "Error", name: "message", use: "assignment", prints: "text" },
  { kind: "error", module: "node:assert", name: ["default", "ok"], argument: 1, prints: "inspect" },
  {
    kind: "error",
    module: "@nestjs/common",
    name: HTTP_ERRORS.map((name) => `${name}Exception`),
    argument,
    prints: "json",
  },
  {
    kind: "response",
    module: EXPRESS,
    on: "Response",
    name: ["json", "jsonp", "send"],
    untyped: ["res", "@Res", "@Response"],
    prints: "json",
  },
  { kind: "response", module: EXPRESS, on: "Response", name: ["render", "redirect"], argument, prints: "text" },
  { kind: "response", module: "node:http", on: "ServerResponse", name: ["write", "end"], prints: "text" },
  { kind: "response", module: "fastify", on: "FastifyReply", name: "send", prints: "json" },
  { kind: "response", module: "koa", on: "ContextDelegatedResponse", name: "body", use: "assignment", prints: "json" },
  { kind: "response", module: "hono", on: "Context", name: ["json", "text", "html", "body"], prints: "json" },
  { kind: "response", module: "global", name: "Response", prints: "text" },
  { kind: "response", module: "global", on: "Response", name: "json", prints: "json" },
  { kind: "response", module: "next", name: "NextResponse", prints: "text" },
  { kind: "response", module: "next", on: ["NextResponse", "NextApiResponse"], name: ["json", "send"], prints: "json" },
  {
    kind: "response",
    module: "@nestjs/common",
    name: ["Get", "Post", "Put", "Patch", "Delete", "All"],
    use: "return",
    prints: "json",
  },
];
