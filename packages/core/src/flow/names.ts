export { callableNamesOf } from "../calls/callable-names.ts";
