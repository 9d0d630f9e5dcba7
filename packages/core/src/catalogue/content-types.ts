import type { ContentTypeEntry } from "../config/catalogue-format.ts";
import { KOA_RESPONSE, NODE_RESPONSE, REPLY, RESPONSE } from "./server.ts";

const KOA = { ...KOA_RESPONSE, untyped: ["ctx", "ctx.response"] };

export const CONTENT_TYPES: readonly ContentTypeEntry[] = [
  { ...NODE_RESPONSE, name: ["setHeader", "appendHeader", "writeHead"], sets: "header" },
  { ...RESPONSE, name: ["set", "header", "append"], sets: "header" },
  { ...RESPONSE, name: ["type", "contentType"], sets: "type" },
  { ...RESPONSE, name: "attachment", sets: "attachment" },
  { ...REPLY, name: ["header", "headers"], sets: "header" },
  { ...REPLY, name: "type", sets: "type" },
  { ...KOA, name: ["set", "append"], sets: "header" },
  { ...KOA, name: "type", sets: "type" },
  { ...KOA, name: "attachment", sets: "attachment" },
  { module: "hono", on: "Context", untyped: "c", name: "header", sets: "header" },
  { module: "global", on: "Headers", name: ["set", "append"], sets: "header" },
  { module: "@nestjs/common", name: "Header", sets: "header" },
];
