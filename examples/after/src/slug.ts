export type Slug = string & { readonly __brand: "Slug" };

export function parseSlug(input: string): Slug | undefined {
  return /^[a-z0-9][a-z0-9-]{0,63}$/.test(input) ? (input as Slug) : undefined;
}
