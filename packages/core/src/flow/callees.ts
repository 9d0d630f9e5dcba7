export * from "../calls/callees.ts";
export * from "../calls/classes.ts";
export { projectImportsOf } from "../calls/declarations.ts";
