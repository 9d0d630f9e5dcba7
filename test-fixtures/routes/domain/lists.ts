import { Schema } from "effect";
import * as v from "valibot";
import { z } from "zod";
import { isEmail, type Email } from "./email";

type List<Tag, Element = string> = Element[] & { readonly __list: Tag };
const refuse = (): never => { throw new RangeError("Not that many."); };
const hasItems = (items: unknown[]) => items.length > 0;

export type Crew = List<"Crew">;
export function toCrew(names: string[]): Crew {
  const count = names.length;
  if (count < 2) throw new RangeError(`Too few in ${names.join()}.`);
  return [...names] as Crew;
}
export type Queue = List<"Queue">;
export const isQueue = (names: unknown): names is Queue => Array.isArray(names) && hasItems(names);
export type Recipients = List<"Recipients", Email>;
export const toRecipients = (texts: string[]) => (texts.length !== 0 && texts.every(isEmail) ? (texts as Recipients) : refuse());
export type Few = List<"Few">;
export const toFew = (names: string[]) => (!names.length || 5 < names.length ? refuse() : (names as Few));
export type Pairs = List<"Pairs">;
export const toPairs = (names: string[]) => (names.length % 2 ? refuse() : (names as Pairs));
export type Headed = [string, ...string[]] & { readonly __list: "Headed" };

export type NonEmptyUnique = List<"NonEmptyUnique">;
export const toUnique = (names: string[]) => (names.length > 0 && new Set(names).size === names.length ? (names as NonEmptyUnique) : refuse());
export type AtLeastSorted = List<"AtLeastSorted">;
export const toSorted = (names: string[]) => (names.length > 0 ? ([...names].sort() as AtLeastSorted) : refuse());
export type NonEmptyByName = List<"NonEmptyByName">;

export const Tags = z.array(z.string()).min(1).brand<"Tags">();
export type Tags = z.infer<typeof Tags>;
export const Steps = v.pipe(v.array(v.object({ name: v.string() })), v.nonEmpty(), v.brand("Steps"));
export type Steps = v.InferOutput<typeof Steps>;
export const Podium = z.string().array().length(3).brand<"Podium">();
export type Podium = z.infer<typeof Podium>;
export const NonEmptyWords = z.array(z.string().min(1)).min(1).brand<"NonEmptyWords">();
export type NonEmptyWords = z.infer<typeof NonEmptyWords>;
export const MinLengthRefined = z.array(z.string()).min(1).refine((all) => all[0] === "a").brand<"MinLengthRefined">();
export type MinLengthRefined = z.infer<typeof MinLengthRefined>;
export const Crates = Schema.mutable(Schema.Array(Schema.String)).check(Schema.isMinLength(1)).pipe(Schema.brand("Crates"));
export type Crates = typeof Crates.Type;
