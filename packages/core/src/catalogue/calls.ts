import { listOf, type CallEntry } from "../config/catalogue-format.ts";
import { LODASH } from "./sanitizers.ts";
import { EXPRESS } from "./server.ts";
import { SQL_SINKS, UNTYPED_CLIENTS } from "./sql.ts";

const SQL_CLIENTS = [...new Set(SQL_SINKS.flatMap(({ module }) => listOf(module)))].filter((module) => module !== "*");
const CLIENTS_IN_REACH = [...UNTYPED_CLIENTS, "*"];
const PRISMA = { module: ["@prisma", ".prisma"], generated: ["PrismaClient", "PrismaPromise"], untyped: "*" };

/** What these return is stored or fetched text: raw, but not the text that it was looked up by. */
export const LOOKUPS: readonly CallEntry[] = (
  [
    { module: SQL_CLIENTS, name: "*" },
    {
      module: [
        ...["@clickhouse", "@libsql/client", "@neondatabase/serverless", "@planetscale/database", "@vercel/postgres"],
        ...["mssql", "oracledb", "slonik", "pg-promise", "sqlite", "objection", "sequelize-typescript", "@mikro-orm"],
      ],
      name: "*",
    },
    {
      module: [
        ...[
          "mongodb",
          "mongoose",
          "@typegoose/typegoose",
          "cassandra-driver",
          "neo4j-driver",
          "@elastic/elasticsearch",
        ],
        ...["@supabase", "@google-cloud/firestore", "@firebase/firestore", "firebase/firestore", "dexie"],
      ],
      name: "*",
    },
    {
      module: [
        ...["redis", "@redis", "ioredis", "@upstash/redis", "@vercel/kv", "memcached", "keyv", "cache-manager"],
        ...["idb", "idb-keyval", "localforage", "@react-native-async-storage/async-storage", "unstorage"],
      ],
      name: "*",
    },
    { module: ["node:fs", "fs-extra", "node:child_process", "execa"], name: "*" },
    { module: ["axios", "@nestjs/axios", "got", "ky", "ofetch", "superagent", "@octokit", "stripe"], name: "*" },
    {
      ...PRISMA,
      name: ["find*", "create*", "update*", "upsert", "delete*", "aggregate*", "groupBy", "count", "$queryRaw*"],
    },
    // In JavaScript a client or a model often has no type.
    { module: SQL_CLIENTS, untyped: CLIENTS_IN_REACH, name: ["query", "execute", "select"] },
    {
      module: ["mongodb", "mongoose", "sequelize", "typeorm", "objection", "@mikro-orm"],
      untyped: CLIENTS_IN_REACH,
      name: ["find", "findOne*", "findBy*", "findAll", "findAnd*", "findOrCreate"],
    },
    { module: "global", name: "fetch" },
    { module: "undici", name: ["fetch", "request"] },
    { module: ["node-fetch", "cross-fetch"], name: ["default", "fetch"] },
    { module: ["node:http", "node:https"], name: ["get", "request"] },
    { module: "global", on: ["Cache", "CacheStorage"], name: ["match", "matchAll"] },
    { module: "@angular/common", on: "HttpClient", name: "*" },
    { module: ["@aws-sdk", "@smithy"], name: "send" },
    {
      module: [
        ...["aws-sdk", "googleapis", "@google-cloud", "@azure/cosmos", "firebase-admin", "couchbase", "nano"],
        ...["pouchdb", "level", "pocketbase", "bullmq", "algoliasearch", "meilisearch", "contentful", "@sanity/client"],
      ],
      name: ["get*", "list*", "find*", "fetch*", "search*", "query*", "scan"],
    },
    {
      module: ["@tanstack", "react-query", "@apollo/client", "urql", "@trpc/react-query", "convex"],
      name: ["useQuery", "useQueries", "useInfiniteQuery", "useSuspense*", "fetchQuery", "getQueryData"],
    },
    { module: ["@apollo/client", "urql", "@urql/core", "@trpc/client"], name: "query" },
    { module: "swr", name: ["default", "useSWR*"] },
  ] as const
).map((target): CallEntry => ({ ...target, passes: "none" }));

/** These return a part of what they are called on, and nothing of the key that picks it. */
export const KEYED_GETTERS: readonly CallEntry[] = [
  { module: "global", on: ["Reflect", "Object", "ObjectConstructor"], name: ["get", "get*"], passes: 0 },
  { module: LODASH, name: "get", passes: [0, 2] },
  ...(
    [
      { module: "global", on: "*", name: ["get*", "has*", "querySelector*", "closest", "item", "namedItem"] },
      {
        module: "global",
        on: "*",
        untyped: "*",
        name: ["get", "getAll", "getItem", "getAttribute", "getElementById", "querySelector", "querySelectorAll"],
      },
      { module: [...EXPRESS, "fastify", "koa", "hono", "next", "@angular", "jquery"], on: "*", name: ["get*", "has*"] },
      {
        module: ["lru-cache", "quick-lru", "node-cache", "@isaacs/ttlcache", "@nestjs/cache-manager"],
        name: ["get", "peek", "has"],
      },
      {
        module: ["@nestjs/config", "config", "conf", "electron-store", "js-cookie", "immutable"],
        on: "*",
        name: ["get*", "has*"],
      },
    ] as const
  ).map((target): CallEntry => ({ ...target, passes: "receiver" })),
];

export const ADDRESSES: readonly CallEntry[] = [
  { module: ["url-join", "proper-url-join", "normalize-url"], name: "default", as: "address" },
  { module: "ufo", name: ["joinURL", "normalizeURL", "withQuery"], as: "address" },
  { module: "emscripten", untyped: "Module", name: "locateFile", as: "address" },
  ...(
    [
      { module: ["@aws-sdk/s3-request-presigner", "aws-sdk", "@google-cloud/storage"], name: "getSignedUrl*" },
      { module: "minio", name: "presigned*" },
      { module: "@supabase", name: ["createSignedUrl*", "createSignedUploadUrl", "getPublicUrl"] },
      { module: ["google-auth-library", "googleapis"], name: "generateAuthUrl" },
      {
        module: "openid-client",
        name: ["authorizationUrl", "endSessionUrl", "buildAuthorizationUrl", "buildEndSessionUrl"],
      },
      { module: "arctic", name: "createAuthorizationURL*" },
      { module: "simple-oauth2", name: "authorizeURL" },
      { module: ["@azure/msal-node", "@workos-inc/node"], name: ["getAuthCodeUrl", "getAuthorizationUrl"] },
      { module: "discord.js", name: ["avatarURL", "displayAvatarURL"] },
    ] as const
  ).map((target): CallEntry => ({ ...target, as: "service-url" })),
];

/** With typings, a tag that makes no string is known by its type. These are for packages that have none. */
export const TAGS: readonly CallEntry[] = [
  { module: ["postgres", "sql-template-strings", "sql-template-tag", "htm"], name: "*", as: "bound" },
  {
    module: [...SQL_CLIENTS, "slonik", "@databases", "@vercel/postgres", "@neondatabase/serverless", "bun"],
    untyped: "*",
    name: ["sql", "SQL"],
    as: "bound",
  },
  { module: ["lit", "lit-html", "lit-element", "uhtml", "htm"], untyped: "*", name: ["html", "svg"], as: "bound" },
];

/** A pipe or a property's decorator validates its value if it is one of these, or calls one. */
export const CHECKS: readonly CallEntry[] = [
  // These two let a value of any type through.
  { module: "class-validator", name: ["IsOptional", "IsDefined"] },
  ...[
    { module: "@nestjs/common", name: ["ValidationPipe", "ParseArrayPipe"] },
    { module: ["nestjs-zod", "@anatine/zod-nestjs"], name: "ZodValidationPipe" },
    {
      module: "class-validator",
      name: ["Is*", "Min*", "Max*", "Length", "Matches", "Equals", "Validate", "ValidateBy", "ValidateNested"],
    },
    { module: "class-validator", name: ["registerDecorator", "validate*"] },
    { module: "class-transformer", name: "Type" },
    { module: ["zod", "valibot"], name: ["parse", "parseAsync", "safeParse", "safeParseAsync"] },
    { module: ["joi", "yup"], name: "validate*" },
  ].map((target): CallEntry => ({ ...target, as: "checked" })),
];

export const OTHER_CALLS: readonly CallEntry[] = [
  { module: ["global", "next", "undici", "node-fetch"], on: "*", name: "clone", passes: "receiver", as: "copy" },
  { module: ["react", "preact"], name: "useMemo", passes: 0, to: "result", as: "returned" },
  { module: ["react", "preact"], name: "useState", passes: 0, to: "result", as: "state" },
  { module: "node:stream/consumers", name: ["json", "text", "buffer", "arrayBuffer", "blob"], as: "contents" },
  { module: ["raw-body", "get-stream"], name: "default", as: "contents" },
  // It hands its callback the name of the column.
  { module: "typeorm", name: "Raw", passes: "none", to: "callback", as: "harmless" },
];

/** The order matters: the first entry that matches is taken, and a whole name comes before one that ends in `*`. */
export const CALLS: readonly CallEntry[] = [
  ...OTHER_CALLS,
  ...CHECKS,
  ...TAGS,
  ...ADDRESSES,
  ...LOOKUPS,
  ...KEYED_GETTERS,
];
