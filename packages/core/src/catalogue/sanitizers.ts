import type { SanitizerEntry } from "../config/catalogue-format.ts";
import { SINK_KINDS } from "../config/sink-kinds.ts";
import { UNTYPED_CLIENTS } from "./sql.ts";

const MYSQL = ["mysql2", "mysql", "mariadb", "sqlstring", "sql-escaper"];
export const LODASH = ["lodash", "lodash-es", "es-toolkit", "underscore"];

const EJS = { kind: "html", module: "ejs", unescaped: ["<%-"] } as const;
const PUG = { kind: "html", module: "pug", unescaped: ["!{", "!="] } as const;
const MUSTACHE = { kind: "html", module: "mustache", unescaped: ["{{{", "{{ &"] } as const;
const NUNJUCKS = { kind: "html", module: "nunjucks", unescaped: ["| safe"] } as const;
const HANDLEBARS = { kind: "html", module: "handlebars", unescaped: ["{{{", "{{&", "{{~{", "{{~&"] } as const;

/** For an entry of HTML that names no markers of its own. */
export const COMMON_UNESCAPED = [EJS, PUG, MUSTACHE, NUNJUCKS, HANDLEBARS].flatMap(({ unescaped }) => [...unescaped]);

export const SANITIZERS: readonly SanitizerEntry[] = [
  { kind: "sql", module: "pg", name: ["escapeIdentifier", "escapeLiteral"] },
  { kind: "sql", module: "pg", on: "*", name: ["escapeIdentifier", "escapeLiteral"] },
  { kind: "sql", module: MYSQL, name: ["escape", "escapeId"] },
  {
    kind: "sql",
    module: [...MYSQL, "sequelize", "typeorm"],
    on: "*",
    untyped: UNTYPED_CLIENTS,
    name: ["escape", "escapeId"],
  },
  { kind: "sql", module: MYSQL, name: "format", template: 0 },
  { kind: "sql", module: MYSQL, on: "*", name: "format", template: 0 },
  { kind: "sql", module: "pg-format", name: ["default", "format"], template: 0 },
  { kind: "sql", module: "pg-format", name: ["ident", "literal"] },
  { kind: "sql", module: "knex", on: "*", name: "ref" },
  {
    kind: "sql",
    module: ["sql-escape", "sql-escape-string", "sqlstring-sqlite", "tsqlstring"],
    name: ["default", "escape", "escapeId"],
  },
  { kind: "sql", module: "pg-escape", name: ["ident", "literal"] },
  { kind: "sql", module: "sequelize", on: "*", name: ["quoteIdentifier", "quoteIdentifiers"] },
  { kind: "shell", module: "shell-quote", name: "quote" },
  { kind: "shell", module: ["shell-escape", "any-shell-escape"], name: "default" },
  { kind: "shell", module: "shlex", name: ["quote", "join"] },
  { kind: "shell", module: "shescape", name: ["quote", "quoteAll", "escape", "escapeAll"] },
  { kind: "shell", module: "shescape", on: "Shescape", name: ["quote", "quoteAll", "escape", "escapeAll"] },
  { kind: "html", module: ["dompurify", "isomorphic-dompurify"], name: "sanitize" },
  { kind: "html", module: "dompurify", on: "*", name: "sanitize" },
  { kind: "html", module: ["escape-html", "sanitize-html", "xss", "lodash/escape", "lodash.escape"], name: "default" },
  { kind: "html", module: [...LODASH, "he", "html-escaper", "validator"], name: "escape" },
  { kind: "html", module: ["he", "html-entities"], name: "encode" },
  { kind: "html", module: "handlebars", name: "escapeExpression" },
  { kind: "html", module: ["xml-escape", "insane", "validator/lib/escape", "lodash-es/escape"], name: "default" },
  { kind: "html", module: "xss", name: ["filterXSS", "escapeHtml", "escapeAttrValue"] },
  { kind: "html", module: "entities", name: ["encodeHTML", "encodeXML", "escapeUTF8", "escapeAttribute"] },
  { kind: "html", module: "escape-goat", name: "htmlEscape" },
  { kind: "html", module: "ejs", name: "escapeXML" },
  { kind: "html", module: ["markdown-it", "@vue/shared", "hexo-util"], name: ["escapeHtml", "escapeHTML"] },
  { kind: "html", module: "markdown-it", on: "*", name: "escapeHtml" },
  { kind: "html", module: "@wordpress/escape-html", name: ["escapeHTML", "escapeAttribute"] },
  { kind: "html", module: "xss-filters", name: ["inHTMLData", "inDoubleQuotedAttr", "inSingleQuotedAttr"] },
  // These escape the data that they render, unless the template says otherwise.
  ...[EJS, PUG].map((engine) => ({ ...engine, name: ["render", "renderFile"], template: 0 })),
  ...[MUSTACHE, NUNJUCKS].map((engine) => ({ ...engine, name: ["render", "renderString"], template: 0 })),
  ...[HANDLEBARS, EJS, PUG].map((engine) => ({ ...engine, on: ["compile", "compileFile"], name: "()" })),
  { kind: "html", module: "badge-maker", name: "makeBadge" },
  { kind: "html", module: "hono", name: "html" },
  { kind: "html", module: "react-dom", name: ["renderToString", "renderToStaticMarkup"] },
  { kind: "html", module: "@angular/platform-browser", on: "DomSanitizer", name: "sanitize" },
  { kind: "code", module: "global", on: "JSON", name: "stringify" },
  { kind: "code", module: ["js-string-escape", "jsesc", "serialize-javascript"], name: "default" },
  { kind: "path", module: "node:path", name: ["basename", "extname"] },
  { kind: "path", module: ["sanitize-filename", "filenamify"], name: "default" },
  { kind: "path", module: "sanitize-filename-ts", name: "sanitize" },
  { kind: "url", module: "global", name: "encodeURIComponent", percentEncodes: true },
  { kind: "url", module: "global", on: "URL", name: "createObjectURL" },
  { kind: "url", module: ["node:querystring", "qs"], name: ["escape", "stringify"] },
  { kind: "url", module: "@braintree/sanitize-url", name: "sanitizeUrl" },
  { kind: "regex", module: "global", on: "RegExp", name: "escape" },
  {
    kind: "regex",
    module: ["regexp.escape", "regex-escape", "escape-regexp", "lodash-es/escapeRegExp"],
    name: "default",
  },
  { kind: "regex", module: LODASH, name: "escapeRegExp" },
  { kind: "regex", module: ["escape-string-regexp", "lodash/escapeRegExp", "lodash.escaperegexp"], name: "default" },
];

/** Calls and properties that have nothing of their input's text left in it. They escape nothing, so repeating one is no fault. */
export const CONVERSIONS: readonly SanitizerEntry[] = [
  { kind: SINK_KINDS, module: "global", name: ["Number", "BigInt", "Boolean", "parseInt", "parseFloat"] },
  { kind: SINK_KINDS, module: ["global", "node:crypto"], on: ["crypto", "Crypto"], name: "randomUUID" },
  { kind: SINK_KINDS, module: "node:crypto", name: "randomUUID" },
  { kind: SINK_KINDS, module: "node:crypto", on: ["Hash", "Hmac"], name: "digest" },
  { kind: SINK_KINDS, module: "global", on: ["NumberFormat", "DateTimeFormat"], name: "format" },
  { kind: SINK_KINDS, module: "global", on: "Location", name: ["origin", "protocol"] },
  { kind: SINK_KINDS, module: "typeorm", on: "QueryBuilder", name: ["alias", "getQuery", "getSql"] },
  {
    kind: SINK_KINDS,
    module: "@nestjs/common",
    name: ["ParseIntPipe", "ParseFloatPipe", "ParseBoolPipe", "ParseUUIDPipe", "ParseEnumPipe", "ParseDatePipe"],
  },
  { kind: SINK_KINDS, module: "uuid", name: ["v1", "v4", "v5", "v7"] },
  { kind: SINK_KINDS, module: "nanoid", name: "nanoid" },
];
