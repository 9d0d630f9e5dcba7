import type { Brand as SolanaBrand, EncodedString } from "@solana/nominal-types";
import { Brand, Schema } from "effect";
import { iso, prism, type Newtype } from "newtype-ts";
import * as runtypes from "runtypes";
import type { Opaque as EssentialOpaque } from "ts-essentials";
import { create, type Opaque as TsOpaque } from "ts-opaque";
import type { Tagged } from "type-fest";
import * as v from "valibot";
import { z } from "zod";
import { z as z3 } from "zod3";
import type { As, Id, Marker, Opaque } from "./helpers";

export const Zod3 = z3.string().min(1).brand<"Zod3">();
export type Zod3 = z3.infer<typeof Zod3>;
export const stackedSchema = z.string().min(1).brand("Lower").refine((text) => text !== "x").brand("Upper");
export type Stacked = z.infer<typeof stackedSchema>;
export const Signup = z.object({ name: z.string(), age: z.number().brand<"Age">() }).brand<"Signup">();
export type Signup = z.infer<typeof Signup>;
const TAG = "Named";
export const Named = v.pipe(v.string(), v.brand(TAG));
export type Named = v.InferOutput<typeof Named>;
export const Runtype = runtypes.String.withBrand("Runtype");
export type Runtype = runtypes.Static<typeof Runtype>;
export const ViaSchema = Schema.String.pipe(Schema.brand("ViaSchema"));
export type ViaSchema = typeof ViaSchema.Type;
export type Effected = Brand.Branded<string, "Effected">;
export const Effected = Brand.nominal<Effected>();
export type Essential = EssentialOpaque<string, "Essential">;
export type Opaqued = TsOpaque<string, "Opaqued">;
export const opaqued = (text: string) => (text ? create<Opaqued>(text) : undefined);
export type Twice = Tagged<Tagged<string, "Once">, "Twice">;
export interface Euro extends Newtype<{ readonly Euro: unique symbol }, number> {}
export const isoEuro = iso<Euro>();
export const prismEuro = prism<Euro>((n) => n >= 0);
export type Lamports = SolanaBrand<bigint, "OurLamports">;
export type Hash = SolanaBrand<EncodedString<string, "base58">, "Hash">;

export type PathLike = string & { __fileBrand: any };
export type Aci = string & { __aci: never };
export type Shaped = { x: number } & { __shaped: never };
export type ByRecord = Opaque<string, { street: string }>;
export interface Customer { name: string }
export type CustomerId = Opaque<string, Customer>;
export type OrZero = Opaque<number, "OrZero"> | 0;
export type OrderId = Id<"Order">;
export type Classy = string & As<"Classy">;
export enum Kinds { Plate }
export type Plate = Opaque<string, Kinds.Plate>;
interface PinBrand { readonly __pin: true }
export type Pin = string & PinBrand;
export interface Invoice extends Marker<"Invoice"> { total: number }
export interface Car { vin: string & { readonly __brand: "Vin" } }
export type Valid<T> = T & { readonly __brand: "Valid" };
export type Flavoured = string & { __flavour?: "Flavoured" };
export type Product = { name: string } & { brand: "Acme" };
export type Typed = { id: string } & { __typename: "User" };

export const own = (text: string, n: number, value: unknown) => [
  text as Zod3, text as Stacked, value as Signup, text as Named, text as Runtype, text as ViaSchema, text as Effected, // ok
  text as Essential, text as Twice, value as Euro, value as Lamports, text as PathLike, text as Aci, value as Shaped, // ok
  text as ByRecord, text as CustomerId, n as OrZero, text as OrderId, text as Classy, text as Plate, text as Pin, // ok
  value as Invoice, text as Car["vin"], text as Valid<string>, value as Valid<Customer>, n as Signup["age"], // ok
];
