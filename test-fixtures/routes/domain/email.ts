export type Email = string & { readonly __brand: "Email" };

export const isEmail = (text: unknown): text is Email => typeof text === "string" && /^[^@\s]+@[^@\s]+$/.test(text);

export function parseEmail(text: string): Email | undefined {
  return isEmail(text) ? text : undefined;
}

/** @unchecked */
export const storedEmail = (text: string) => text as Email;

export const Emails = {
  /** @unchecked */
  restore(text: string): Email {
    return text as Email;
  },
};

export const relabel = (text: string) => text as Email; // strict: no-unchecked-constructor
