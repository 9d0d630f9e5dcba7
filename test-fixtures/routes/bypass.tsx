import * as email from "./domain/email";
import { Emails, type Email } from "./domain/email";
import { send, type Cents } from "./domain/types";

export { storedEmail } from "./domain/email"; // ok
export type Stored = ReturnType<typeof email.storedEmail>; // ok

export function bypass(text: string, texts: string[], n: number) {
  email.storedEmail(text); // expect: no-unchecked-constructor
  Emails.restore(text); // expect: no-unchecked-constructor
  const { restore } = Emails; // expect: no-unchecked-constructor
  n as Cents; // expect: no-forged-nominal

  send(text as Email); // parseonce-trust: checked by the gateway
  send(text as Email); // expect: no-forged-nominal

  // parseonce-trust: checked by the gateway
  const all = [
    text as Email,
    ...texts.map((entry) => entry as Email),
  ];

  /* parseonce-trust: it stops at the brace */ // expect: valid-trust-comment
  if (text) {
    send(text as Email); // expect: no-forged-nominal
  }

  /* parseonce-trust no-forged-nomnal: misspelt */ // expect: valid-trust-comment
  send(text as Email); // expect: no-forged-nominal

  /* parseonce-trust no-stale-nominal: another rule */ // expect: valid-trust-comment
  send(text as Email); // expect: no-forged-nominal

  // parseonce-trust no-unchecked-constructor: read back from our own cache
  Emails.restore(text);

  const quoted = "// parseonce-trust: only a string"; // ok
  const view = (
    <p>
      {/* parseonce-trust: rendered by the server */}
      <a href={text as Email} />
    </p>
  );
  return [restore, all, quoted, view];
}

/** @safeFor sqll */ // expect: valid-trust-comment
export type Column = string & { readonly __brand: "Column" };
/** @safeFor sql, htlm */ // expect: valid-trust-comment
export type Table = string & { readonly __brand: "Table" };
/** @safeFor sql path as it has only letters */ // ok
export type Word = string & { readonly __brand: "Word" };
/** @parsedIn */ // expect: valid-trust-comment
export type Metres = number & { readonly __brand: "Metres" };
/** @parsedIn anywere */ // expect: valid-trust-comment
export type Seconds = number & { readonly __brand: "Seconds" };
/** @sink shell comand */ // expect: valid-trust-comment
export function run(_command: string) {}
/** @nominal */ // expect: valid-trust-comment
export type Name = string;
