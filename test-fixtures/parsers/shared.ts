export type Brand<Base, Tag extends string> = Base & { readonly __brand: Tag };

export type Result<T> = { ok: true; value: T } | { ok: false; error: string };
export const ok = <T>(value: T): Result<T> => ({ ok: true, value });
export const fail = (error: string): Result<never> => ({ ok: false, error });

export class ParseError extends Error {
  constructor(readonly input: string) {
    super(`Cannot parse ${input}.`);
  }
}

export function ensure(condition: boolean, message: string): asserts condition {
  if (!condition) throw new RangeError(message);
}

export const between =
  (least: number, most: number) =>
  (n: number): boolean =>
    n >= least && n <= most;

export const LIMITS = { name: { min: 2, max: 12 }, tags: 3 } as const;
export const RESERVED: readonly string[] = ["admin", "root"];
