export const EMAIL = `export type Email = string & { readonly __brand: "Email" };

export function parseEmail(input: string): Email {
  if (!input.includes("@")) throw new Error("Not an address");
  return input as Email;
}
`;

/** The same exports, but nothing nominal. */
export const PLAIN_EMAIL = EMAIL.replace(' & { readonly __brand: "Email" }', "");

export const FORGED = `import type { Email } from "./email.js";

export const recipient = (input: string): Email => input as Email;
`;

export const PARSED = `import { parseEmail, type Email } from "./email.js";

export const recipient = (input: string): Email => parseEmail(input);
`;

export const VALIDATOR = `export function isValidSlug(slug: string): boolean {
  return /^[a-z0-9-]+$/.test(slug);
}
`;

/** The declarations are the same whatever the least port is. */
export const port = (least) => `export type Port = number & { readonly __brand: "Port" };

export function parsePort(input: number): Port {
  if (input < ${least} || input > 65535) throw new Error("Not a port");
  return input as Port;
}
`;

export const usesPort = (from = "./port.js") => `import { parsePort } from "${from}";

export const https = (): number => parsePort(443);
`;

/** The declarations are the same whether or not it is a sink. */
export const search = (isSink) => `export function matches(text: string, query: string): boolean {
  return ${isSink ? "new RegExp(query).test(text)" : "text.includes(query)"};
}
`;

export const usesSearch = (from = "./search.js") => `import { matches } from "${from}";

/** @untrusted */
declare function readQuery(): string;

export const isHit = (text: string): boolean => matches(text, readQuery());
`;
