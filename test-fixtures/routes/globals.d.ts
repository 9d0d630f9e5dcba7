declare const SUPPORT: import("./domain/email").Email; // expect: no-forged-nominal
declare const BUILD: string; // ok
