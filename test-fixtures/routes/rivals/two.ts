import type { Size as TextSize } from "./one";

export type Coupon = string & { readonly __brand: "Code" }; // expect: no-forged-nominal
export type Key = string & { readonly __brand: "Key" }; // expect: no-forged-nominal
export type Size = number & { readonly __brand: "Size" }; // ok
export type Same = TextSize; // ok

export const make = (text: string, n: number) => [
  n as Size, // ok
  text as TextSize, // expect: no-forged-nominal
  text as Key, // expect: no-forged-nominal
];
