/** The methods that bring a string into a normal form, and leave what it says as it is. */
export const TIDYING_METHODS: ReadonlySet<string> = new Set([
  "trim",
  "trimStart",
  "trimEnd",
  "trimLeft",
  "trimRight",
  "toLowerCase",
  "toUpperCase",
  "toLocaleLowerCase",
  "toLocaleUpperCase",
  "normalize",
  "toWellFormed",
]);
