import type { SinkEntry } from "../config/catalogue-format.ts";

export const EXPRESS = ["express", "express-serve-static-core"];

const SPAWN = { module: "node:child_process", name: ["spawn", "spawnSync", "execFile", "execFileSync"] };
const EXECA = { module: "execa", name: ["execa", "execaSync", "$", "default", "sync"] };
const PICK_PROGRAM = "Pick the program from a fixed list";

export const SHELL_SINKS: readonly SinkEntry[] = [
  { kind: "shell", module: "node:child_process", name: ["exec", "execSync"] },
  { kind: "shell", module: "shelljs", name: "exec" },
  ...[SPAWN, EXECA].flatMap((target): SinkEntry[] => [
    { kind: "shell", ...target, argument: [0, 1], when: "shell-option", remedy: "Drop the `shell` option" },
    { kind: "shell", ...target, argument: 1, when: "shell-program" },
    { kind: "shell", ...target, reports: "untrusted", remedy: PICK_PROGRAM },
  ]),
  {
    kind: "shell",
    module: "execa",
    on: EXECA.name,
    name: "()",
    argument: [0, 1],
    when: "shell-option",
    remedy: "Drop the `shell` option",
  },
  { kind: "shell", module: "execa", name: "execaNode", reports: "untrusted", remedy: PICK_PROGRAM },
  {
    kind: "shell",
    module: "execa",
    name: ["execaCommand", "execaCommandSync"],
    remedy: "Pass the arguments in an array",
  },
  { kind: "shell", module: "node:child_process", name: "fork", reports: "untrusted", remedy: PICK_PROGRAM },
];

const withSync = (names: string): string[] => names.split(" ").flatMap((name) => [name, `${name}Sync`]);
const FS = ["node:fs", "fs-extra", "graceful-fs"];
const UNTYPED_RESPONSES = ["res", "response", "@Res", "@Response"];
export const RESPONSE = { module: EXPRESS, on: "Response", untyped: UNTYPED_RESPONSES };
export const REPLY = { module: "fastify", on: "FastifyReply", untyped: "reply" };
export const KOA_RESPONSE = { module: "koa", on: "ContextDelegatedResponse", untyped: "ctx" };
export const NODE_RESPONSE = { module: "node:http", on: "ServerResponse", untyped: UNTYPED_RESPONSES };

export const PATH_SINKS: readonly SinkEntry[] = [
  {
    kind: "path",
    module: FS,
    name: [
      ...withSync("access appendFile chmod chown exists glob lchmod lchown lstat lutimes mkdir mkdtemp open opendir"),
      ...withSync("readdir readFile readlink realpath rm rmdir stat statfs truncate unlink utimes writeFile"),
      ...["createReadStream", "createWriteStream", "openAsBlob", "watch", "watchFile"],
    ],
  },
  { kind: "path", module: FS, name: withSync("copyFile cp link rename symlink"), argument: [0, 1] },
  {
    kind: "path",
    module: "fs-extra",
    name: withSync(
      "emptyDir ensureDir ensureFile mkdirp mkdirs outputFile outputJson pathExists readJson remove writeJson",
    ),
  },
  { kind: "path", module: "fs-extra", name: withSync("copy move"), argument: [0, 1] },
  { kind: "path", module: "node:fs", on: ["realpath", "realpathSync"], name: "native" },
  { kind: "path", module: "shelljs", name: ["cat", "cd", "cp", "ls", "mkdir", "mv", "rm", "touch"], argument: "all" },
  { kind: "path", module: "global", name: ["require", "import"], remedy: "Pick the module from a fixed list" },
  { kind: "path", module: "node:worker_threads", name: "Worker", remedy: "Pick the module from a fixed list" },
  { kind: "path", module: ["ejs", "pug"], name: ["renderFile", "compileFile"] },
  { kind: "path", module: "postgres", on: "*", name: "file" },
  { kind: "path", ...RESPONSE, name: ["sendFile", "download"], when: "no-root", remedy: "Pass the `root` option" },
];

const ADDRESS = ["url", "baseURL", "href", "host", "hostname", "socketPath"];
const VERBS = [
  "get",
  "post",
  "put",
  "patch",
  "delete",
  "head",
  "options",
  "request",
  "postForm",
  "putForm",
  "patchForm",
];
const REDIRECT = "Redirect to a fixed path such as `/users/…`";

export const URL_SINKS: readonly SinkEntry[] = [
  {
    kind: "url",
    module: "global",
    name: ["fetch", "WebSocket", "EventSource"],
    property: ["href", "host", "hostname"],
  },
  { kind: "url", module: ["node-fetch", "cross-fetch", "undici"], name: ["default", "fetch", "request"] },
  { kind: "url", module: ["axios", "got", "ky"], name: ["default", ...VERBS], property: ADDRESS },
  { kind: "url", module: "axios", name: "create", property: "baseURL" },
  { kind: "url", module: "axios", on: "create", name: "()", property: ADDRESS },
  { kind: "url", module: "axios", on: "*", name: "baseURL", use: "assignment" },
  { kind: "url", module: "next", on: "NextResponse", name: "rewrite" },
  { kind: "url", module: "axios", on: "Axios", name: VERBS, property: ADDRESS },
  { kind: "url", module: "@nestjs/axios", on: "HttpService", name: VERBS, property: ADDRESS },
  { kind: "url", module: ["node:http", "node:https"], name: ["get", "request"], property: ADDRESS },
  ...(
    [
      { ...RESPONSE, name: ["redirect", "location"], argument: [0, 1] },
      { ...REPLY, name: "redirect", argument: [0, 1] },
      { ...KOA_RESPONSE, name: "redirect" },
      { module: "hono", on: "Context", name: "redirect", untyped: "c" },
      { module: "global", on: "Response", name: "redirect" },
      { module: "next", on: ["NextResponse", "NextApiResponse"], name: "redirect", argument: [0, 1] },
      { module: "next", name: ["redirect", "permanentRedirect"] },
      { ...NODE_RESPONSE, name: ["setHeader", "writeHead", "set", "header", "append"], when: "location-header" },
      { ...KOA_RESPONSE, name: "set", when: "location-header" },
      { module: "hono", on: "Context", name: "header", when: "location-header" },
      { module: "global", on: "Headers", name: ["set", "append"], when: "location-header" },
      { module: "global", name: "Headers", when: "location-header" },
      { module: "global", name: "headers", use: "property", when: "location-header" },
      { ...REPLY, name: "header", when: "location-header" },
      { module: "@nestjs/common", name: "Redirect", use: "return", property: "url" },
    ] as const
  ).map((target): SinkEntry => ({ kind: "url", ...target, remedy: REDIRECT })),
];

/** A response is built from stored text all the time, so only untrusted text is reported there. */
export const RESPONSE_SINKS: readonly SinkEntry[] = (
  [
    { ...RESPONSE, name: "send", when: "html-by-default" },
    { ...NODE_RESPONSE, name: ["write", "end"], when: "html-if-sniffed" },
    { ...KOA_RESPONSE, name: "body", use: "assignment", when: "html-if-sniffed" },
    { ...REPLY, name: "send", when: "html-if-declared" },
    { ...REPLY, name: ["type", "header", "headers"], use: "return", when: "html-if-declared" },
    { module: "hono", on: "Context", name: ["html", "render"], untyped: "c" },
    { module: "hono", on: "Context", name: "body", when: "html-if-declared" },
    { module: "hono", name: "raw" },
    { module: "global", name: "Response", when: "html-if-declared" },
    { module: "next", name: "NextResponse", when: "html-if-declared" },
    { module: "next", on: "NextApiResponse", name: "send", when: "html-if-sniffed" },
    {
      module: "aws-lambda",
      name: "body",
      use: "property",
      beside: "statusCode",
      untyped: "*",
      when: "html-if-declared",
    },
    {
      module: "@nestjs/common",
      name: ["Get", "Post", "Put", "Patch", "Delete", "All"],
      use: "return",
      when: "html-if-markup",
    },
  ] as const
).map((target): SinkEntry => ({ kind: "html", ...target, reports: "untrusted" }));
