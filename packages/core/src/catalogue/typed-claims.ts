// Where a library lets its user say what type the data from outside has, and where it can be given a parser.

import type { LibraryFunctions } from "./seal.ts";

/** A `query` is closed under `recommended`, the others under `strict`. */
export type ClaimKind = "query" | "column" | "form";

/** A call, `new`, template tag or component whose type arguments say what comes back. */
export interface ClaimingCall extends LibraryFunctions {
  readonly kind: ClaimKind;
  /** The type arguments that do so, counted from 0. By default the first. */
  readonly typeArguments?: readonly number[];
  /** The option that the type is inferred from when none is written. */
  readonly inferredFrom?: string;
  /** The options that may hold a parser. */
  readonly parsedBy?: readonly string[];
  /** Its arguments describe each field under the field's name, and may give it a parser there. */
  readonly describesFields?: boolean;
  /** What carries the type so far, as a type argument: a row's on the `receiver`, or a schema's in an `argument`. */
  readonly restates?: "receiver" | "argument";
}

/** Most of a driver's generics are missing here, because their signatures show that they hand back data. */
export const CLAIMING_CALLS: readonly ClaimingCall[] = [
  { kind: "query", modules: ["kysely"], names: ["$castTo", "$narrowType"], restates: "receiver" },
  { kind: "query", modules: ["kysely"], names: ["executeQuery"], restates: "argument" },
  { kind: "query", modules: ["knex"], names: ["from", "into", "table", "queryBuilder"] },
  // A template tag goes by the name of its interface.
  { kind: "query", modules: ["postgres"], names: ["Sql", "ISql", "unsafe", "file"] },
  { kind: "query", modules: ["better-sqlite3"], names: ["prepare"], typeArguments: [1] },

  { kind: "column", modules: ["drizzle-orm"], names: ["$type"] },
  { kind: "column", modules: ["drizzle-orm"], names: ["customType"], parsedBy: ["fromDriver"] },
  { kind: "column", modules: ["kysely"], names: ["Kysely"] },
  { kind: "column", modules: ["mongodb"], names: ["collection", "createCollection"] },
  { kind: "column", modules: ["mongoose"], names: ["Schema"], describesFields: true },
  { kind: "column", modules: ["mongoose"], names: ["model"], restates: "argument" },
  { kind: "column", modules: ["typeorm", "@mikro-orm/core"], names: ["EntitySchema"], describesFields: true },
  { kind: "column", modules: ["sequelize"], names: ["define"], describesFields: true },

  {
    kind: "form",
    modules: ["react-hook-form"],
    names: ["useForm"],
    typeArguments: [0, 2],
    inferredFrom: "defaultValues",
    parsedBy: ["resolver"],
  },
  // These give what has been typed so far, before any validation.
  { kind: "form", modules: ["react-hook-form"], names: ["useWatch"] },
  { kind: "form", modules: ["formik"], names: ["useField"] },
  {
    kind: "form",
    modules: ["formik"],
    names: ["useFormik", "Formik"],
    inferredFrom: "initialValues",
    parsedBy: ["validate", "validationSchema"],
  },
  {
    kind: "form",
    modules: ["formik"],
    names: ["withFormik"],
    typeArguments: [1],
    parsedBy: ["validate", "validationSchema"],
  },
  {
    kind: "form",
    modules: ["@tanstack/react-form", "@tanstack/form-core"],
    names: ["useForm", "FormApi"],
    inferredFrom: "defaultValues",
    parsedBy: ["validators"],
  },
];

/** The decorators of a property that is filled from a database. */
export const COLUMN_DECORATORS: readonly LibraryFunctions[] = [
  {
    modules: ["typeorm"],
    names: ["Column", "PrimaryColumn", "PrimaryGeneratedColumn", "ObjectIdColumn", "ViewColumn", "VirtualColumn"],
  },
  { modules: ["@mikro-orm/core"], names: ["Property", "PrimaryKey", "SerializedPrimaryKey", "Formula"] },
  { modules: ["sequelize-typescript"], names: ["Column"] },
  { modules: ["@nestjs/mongoose"], names: ["Prop"] },
];

/** The classes whose subclasses `declare` their columns, with the static method that describes those. */
export const MODEL_CLASSES: readonly (LibraryFunctions & { readonly describedBy: string })[] = [
  { modules: ["sequelize"], names: ["Model"], describedBy: "init" },
];

/** The decorators that give pipes to all the parameters of a method or a class. */
export const PIPE_DECORATORS: readonly LibraryFunctions[] = [{ modules: ["@nestjs/common"], names: ["UsePipes"] }];

// The names below only say where to look for a parser. What is found there is judged by its type or its body.

/** The methods through which a pipe, a constraint, a GraphQL scalar or a column's transformer passes a raw value. */
export const INCOMING_METHODS: readonly string[] = ["transform", "validate", "parseValue", "from", "convertToJSValue"];

/** The options that describe data on its way out. A parser there says nothing of what comes in. */
export const OUTGOING_OPTIONS: readonly string[] = ["response", "responses", "output", "to", "set", "default"];

/** What middleware calls each part of a request, the source's own name first. */
export const REQUEST_PARTS: readonly (readonly string[])[] = [
  ["params", "param", "path", "pathparameters"],
  ["query", "querystring", "querystringparameters"],
  ["body", "json"],
  ["headers", "header"],
  ["cookies", "cookie"],
];

/** The methods of a router that put middleware before its later routes. */
export const MOUNTING_METHODS: readonly string[] = ["use", "param", "addHook"];

/** The options of a route that hold a function that runs before its handler. */
export const HOOK_OPTIONS: readonly string[] = ["onRequest", "preValidation", "preHandler", "middleware"];

/** Where a schema that is plain data keeps its type, as TypeBox's does. */
export const STATIC_TYPE_KEY = "static";
