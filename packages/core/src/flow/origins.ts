export * from "../calls/declarations.ts";
export * from "../calls/modules.ts";
export * from "../calls/origins.ts";
