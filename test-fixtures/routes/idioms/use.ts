import { iso } from "newtype-ts";
import { create } from "ts-opaque";
import type ts from "typescript";
import * as v from "valibot";
import { z } from "zod";
import * as d from "./declared";
import type { Id } from "./helpers";

export function forged(text: string, n: number, value: unknown) {
  text as d.Zod3; // expect: no-forged-nominal
  text as d.Stacked; // expect: no-forged-nominal
  value as d.Signup; // expect: no-forged-nominal
  n as d.Signup["age"]; // expect: no-forged-nominal
  text as d.Named; // expect: no-forged-nominal
  text as d.Runtype; // expect: no-forged-nominal
  text as d.ViaSchema; // expect: no-forged-nominal
  text as d.Effected; // expect: no-forged-nominal
  text as d.Essential; // expect: no-forged-nominal
  create<d.Opaqued>(text); // expect: no-forged-nominal
  text as d.Twice; // expect: no-forged-nominal
  value as d.Euro; // expect: no-forged-nominal
  iso<d.Euro>().wrap(n); // expect: no-forged-nominal
  BigInt(n) as d.Lamports; // expect: no-forged-nominal
  text as d.Hash; // expect: no-forged-nominal
  text as d.PathLike; // expect: no-forged-nominal
  text as d.Aci; // expect: no-forged-nominal
  ({ x: n }) as d.Shaped; // expect: no-forged-nominal
  text as d.ByRecord; // expect: no-forged-nominal
  text as d.CustomerId; // expect: no-forged-nominal
  n as d.OrZero; // expect: no-forged-nominal
  text as d.OrderId; // expect: no-forged-nominal
  text as Id<"Unbound">; // expect: no-forged-nominal
  text as d.Classy; // expect: no-forged-nominal
  text as d.Plate; // expect: no-forged-nominal
  text as d.Pin; // expect: no-forged-nominal
  ({ total: n }) as d.Invoice; // expect: no-forged-nominal
  ({ vin: text }) as d.Car; // expect: no-forged-nominal
  ({ name: text }) as d.Valid<d.Customer>; // expect: no-forged-nominal
  text as ts.Path; // expect: no-forged-nominal
  z.string() as unknown as z.ZodType<d.Zod3>; // expect: no-forged-nominal
  const valid: d.Valid<d.Customer> = { name: text, __brand: "Valid" }; // expect: no-forged-nominal
  return valid;
}

export type Again = z.infer<typeof d.stackedSchema>; // ok
export const Order = z.object({ sku: d.stackedSchema.optional() }); // ok

export function honest(text: string, n: number, value: unknown) {
  const zod: d.Zod3 = d.Zod3.parse(value); // ok
  const named: d.Named = v.parse(d.Named, value); // ok
  const runtype: d.Runtype = d.Runtype.check(value); // ok
  const effected: d.Effected = d.Effected(text); // ok
  const euro: d.Euro = d.isoEuro.wrap(n); // ok
  0 as d.OrZero; // ok
  text as d.Flavoured; // ok
  value as d.Product; // ok
  value as d.Typed; // ok
  value as ts.CallExpression; // ok
  return [zod, named, runtype, effected, euro];
}
