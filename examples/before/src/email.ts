/** Trimmed, in lower case, and with no line break that could start another mail header. */
export type Email = string & { readonly __brand: "Email" };

export function parseEmail(input: unknown): Email | undefined {
  if (typeof input !== "string") return undefined;
  const email = input.trim().toLowerCase();
  return /^[^\s@]+@[^\s@]+\.[^\s@]+$/.test(email) ? (email as Email) : undefined;
}
