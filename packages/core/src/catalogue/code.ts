import type { SinkEntry } from "../config/catalogue-format.ts";

const kind = "code";
const SCRIPT = { kind, reports: "untrusted", isUrl: true, remedy: "Load scripts from a fixed origin" } as const;
/** Templates are commonly read from the application's own files, so only untrusted ones are reported. */
const TEMPLATE = {
  kind,
  reports: "untrusted",
  remedy: "Keep the template fixed and pass the text as its data",
} as const;

const HANDLERS = ["onclick", "onerror", "onload", "onmouseover", "onfocus", "onchange", "onsubmit"];

export const CODE_SINKS: readonly SinkEntry[] = [
  { kind, module: "global", name: "eval" },
  { kind, module: "jquery", on: "JQueryStatic", name: "globalEval" },
  {
    kind,
    module: "global",
    on: "Element",
    name: HANDLERS,
    use: "assignment",
    when: "string",
    remedy: "Pass a function",
  },
  { kind, module: "global", name: "Function", argument: "all" },
  { kind, module: "global", name: ["setTimeout", "setInterval"], when: "string", remedy: "Pass a function" },
  {
    kind,
    module: "node:vm",
    name: ["runInContext", "runInNewContext", "runInThisContext", "compileFunction", "Script", "SourceTextModule"],
  },
  { kind, module: "global", on: "HTMLScriptElement", name: ["text", "textContent", "innerText"], use: "assignment" },
  { kind, module: "@angular/platform-browser", on: "DomSanitizer", name: "bypassSecurityTrustScript" },
  {
    kind,
    module: ["mongodb", "mongoose"],
    name: "$where",
    use: "property",
    when: "string",
    remedy: "Use query operators",
  },
  { kind, module: "*", on: "*", name: "$where", use: "assignment", when: "string", remedy: "Use query operators" },
  { kind, module: "mongoose", on: "*", name: "$where", when: "string", remedy: "Use query operators" },
  { ...SCRIPT, module: "global", on: "HTMLScriptElement", name: "src", use: "assignment" },
  { ...SCRIPT, module: ["react", "preact"], on: ["script", "Script"], name: "src", use: "property" },
  { ...SCRIPT, module: "global", name: ["Worker", "importScripts"] },
  { ...SCRIPT, module: "global", on: "ServiceWorkerContainer", name: "register" },
  { ...SCRIPT, module: "jquery", on: "JQueryStatic", name: "getScript" },
  { ...TEMPLATE, module: "handlebars", on: "*", name: "compile" },
  { ...TEMPLATE, module: "handlebars", name: ["compile", "precompile"] },
  { ...TEMPLATE, module: ["ejs", "pug"], name: ["compile", "render"] },
  { ...TEMPLATE, module: "dot", name: ["template", "compile"] },
  { ...TEMPLATE, module: "nunjucks", name: ["compile", "renderString"] },
  { ...TEMPLATE, module: "nunjucks", on: "Environment", name: "renderString" },
  { ...TEMPLATE, module: ["lodash", "lodash-es", "underscore"], name: "template" },
];

export const REGEX_SINKS: readonly SinkEntry[] = [
  { kind: "regex", module: "global", name: "RegExp" },
  { kind: "regex", module: ["mongodb", "mongoose"], name: "$regex", use: "property" },
];
