import type { SinkEntry } from "../../config/catalogue-format.ts";
import { EXPRESS } from "./server.ts";

export type LeakKind = "log" | "error" | "response";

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

export const LEAKS: readonly SinkEntry<LeakKind>[] = [
  { kind: "log", module: "global", on: ["console", "Console"], name: CONSOLE, argument },
  { kind: "log", module: "global", on: ["stdout", "stderr"], name: "write" },
  { kind: "log", module: ["pino", "winston", "fastify"], on: "*", name: LEVELS, argument },
  { kind: "log", module: "winston", name: LEVELS, argument },
  { kind: "log", module: "@nestjs/common", on: ["Logger", "LoggerService", "ConsoleLogger"], name: LEVELS, argument },
  { kind: "error", module: "global", name: ERRORS, argument },
  { kind: "error", module: "global", on: "Error", name: "message", use: "assignment" },
  { kind: "error", module: "node:assert", name: ["default", "ok"], argument: 1 },
  { kind: "error", module: "@nestjs/common", name: HTTP_ERRORS.map((name) => `${name}Exception`), argument },
  {
    kind: "response",
    module: EXPRESS,
    on: "Response",
    name: ["json", "jsonp", "send"],
    untyped: ["res", "@Res", "@Response"],
  },
  { kind: "response", module: EXPRESS, on: "Response", name: ["render", "redirect"], argument },
  { kind: "response", module: "node:http", on: "ServerResponse", name: ["write", "end"] },
  { kind: "response", module: "fastify", on: "FastifyReply", name: "send" },
  { kind: "response", module: "koa", on: "ContextDelegatedResponse", name: "body", use: "assignment" },
  { kind: "response", module: "hono", on: "Context", name: ["json", "text", "html", "body"] },
  { kind: "response", module: "global", name: "Response" },
  { kind: "response", module: "global", on: "Response", name: "json" },
  { kind: "response", module: "next", name: "NextResponse" },
  { kind: "response", module: "next", on: ["NextResponse", "NextApiResponse"], name: ["json", "send"] },
  { kind: "response", module: "@nestjs/common", name: ["Get", "Post", "Put", "Patch", "Delete", "All"], use: "return" },
];
