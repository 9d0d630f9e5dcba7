export type Code = string & { readonly __brand: "Code" }; // expect: no-forged-nominal
/** @nominal */
export type Key = string & { readonly __brand: "Key" }; // ok
export type Size = string & { readonly __brand: "Size" }; // ok
