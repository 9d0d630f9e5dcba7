import type { SinkEntry } from "../config/catalogue-format.ts";

const kind = "sql";
const MIKRO_ORM = ["core", "knex", "sql", "postgresql", "mysql", "mariadb", "sqlite", "mssql"].map(
  (name) => `@mikro-orm/${name}`,
);

/** In JavaScript a client is handed around with no type, and these names are all that tells it. */
export const UNTYPED_CLIENTS = ["db", "pool", "connection", "sequelize"].flatMap((name) =>
  ["", "this.", "req.", "req.app.locals."].map((holder) => holder + name),
);

export const SQL_SINKS: readonly SinkEntry[] = [
  { kind, module: ["pg", "pg-pool"], on: "*", name: "query", property: "text" },
  {
    kind,
    module: ["pg", "mysql2"],
    on: "*",
    untyped: UNTYPED_CLIENTS,
    name: "query",
    property: ["text", "sql"],
  },
  { kind, module: "postgres", on: "*", name: "unsafe" },
  { kind, module: ["mysql2", "mysql", "mariadb"], on: "*", name: ["query", "execute", "prepare"], property: "sql" },
  { kind, module: ["mysql2", "mysql"], name: "raw" },
  { kind, module: "better-sqlite3", on: "*", name: ["prepare", "exec", "pragma"] },
  { kind, module: "node:sqlite", on: "DatabaseSync", name: ["prepare", "exec"] },
  { kind, module: "sqlite3", on: "Database", name: ["run", "get", "all", "each", "exec", "prepare"] },
  {
    kind,
    module: "knex",
    on: "*",
    untyped: "knex",
    name: [
      ...["raw", "fromRaw", "joinRaw", "whereRaw", "andWhereRaw", "orWhereRaw"],
      ...["groupByRaw", "orderByRaw", "havingRaw", "orHavingRaw"],
    ],
  },
  { kind, module: "sequelize", on: "*", name: ["query", "literal"], property: "query" },
  { kind, module: "sequelize", name: "literal" },
  { kind, module: "typeorm", on: "*", name: "query" },
  { kind, module: "typeorm", name: "Raw", property: "()" },
  { kind, module: "typeorm", on: "QueryBuilder", name: ["select", "addSelect"], property: "*" },
  {
    kind,
    module: "typeorm",
    on: ["QueryBuilder", "WhereExpressionBuilder"],
    name: [
      ...["where", "andWhere", "orWhere", "having", "andHaving", "orHaving"],
      ...["select", "addSelect", "groupBy", "addGroupBy", "orderBy", "addOrderBy"],
    ],
    when: "string",
  },
  {
    kind,
    module: "typeorm",
    on: "QueryBuilder",
    name: ["innerJoin", "leftJoin", "innerJoinAndSelect", "leftJoinAndSelect"],
    argument: 2,
  },
  {
    kind,
    module: MIKRO_ORM,
    on: ["Connection", "EntityManager", "IDatabaseDriver", "DatabaseDriver"],
    name: "execute",
  },
  { kind, module: MIKRO_ORM, on: "QueryBuilder", name: ["where", "andWhere", "orWhere", "having"], when: "string" },
  { kind, module: MIKRO_ORM, name: "raw" },
  // Prisma generates its client into any folder that the schema names.
  { kind, module: "*", on: "*", name: ["$queryRawUnsafe", "$executeRawUnsafe"] },
  { kind, module: ["@prisma/client", ".prisma"], name: "raw" },
  { kind, module: "drizzle-orm", name: "raw" },
  {
    kind,
    module: "drizzle-orm",
    on: ["PgDatabase", "PgAsyncDatabase", "MySqlDatabase", "BaseSQLiteDatabase"],
    name: ["execute", "run", "all", "get", "values"],
    when: "string",
  },
  { kind, module: "kysely", name: "raw" },
];
