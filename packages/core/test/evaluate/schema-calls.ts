// A use of each zod and valibot call that the evaluator models. Each library is imported as `z`.

const UUID = "123e4567-e89b-42d3-a456-426614174000";

/** Valid texts, by the name of a format. */
export const FORMAT_EXAMPLES = {
  email: ["ann@example.com", "a.b+c@mail.example.org"],
  url: ["https://example.com/a?b=c", "https://example.com", "HTTPS://Example.com:443/"],
  uuid: [UUID, "00000000-0000-0000-0000-000000000000"],
  guid: [UUID],
  uuidv4: [UUID],
  uuidv6: [UUID.replace("-4", "-6")],
  uuidv7: [UUID.replace("-4", "-7")],
  ulid: ["01ARZ3NDEKTSV4RRFFQ69G5FAV"],
  cuid: ["cjld2cjxh0000qzrmn831i7rn"],
  cuid2: ["tz4a98xxat96iws9zmbrgj3a"],
  nanoid: ["V1StGXR8_Z5jdHi6B-myT"],
  xid: ["9m4e2mr0ui3e8a215n4g"],
  ksuid: ["0ujtsYcgvSTl8PAuAdqWYSMnLOv"],
  ipv4: ["10.0.0.1", "255.255.255.255"],
  base64: ["aGVsbG8=", "aGk+/w=="],
  hex: ["0af3"],
  e164: ["+14155552671"],
  date: ["2024-02-29", "1999-12-31"],
  datetime: ["2021-06-15T10:20:30Z", "2021-06-15T10:20:30.123Z"],
  lowercase: ["ab1"],
  uppercase: ["AB1"],
  slug: ["hello-world_2"],
  digits: ["0123"],
  decimal: ["-1.5"],
  hexadecimal: ["0x1F"],
  hexColor: ["#fff", "#A0B1C2"],
  isoDate: ["2024-02-29", "1999-12-31"],
  isoTimestamp: ["2021-06-15T10:20:30.123Z"],
  emoji: ["😀"],
  jwt: ["eyJhbGciOiJIUzI1NiIsInR5cCI6IkpXVCJ9.e30.c2ln"],
  ip: ["10.0.0.1"],
  ipv6: ["2001:DB8::1"],
  cidr: ["10.0.0.0/8"],
  cidrv4: ["10.0.0.0/8"],
  cidrv6: ["2001:db8::/32"],
  base64url: ["aGk-_w"],
  time: ["10:20:30"],
  duration: ["P1DT2H"],
  mac: ["00:1A:2B:3C:4D:5E"],
  mac48: ["00:1A:2B:3C:4D:5E"],
  mac64: ["00:1A:2B:3C:4D:5E:6F:70"],
  creditCard: ["4111 1111 1111 1111"],
  isoDateTime: ["2021-06-15T10:20"],
  isoDateTimeSecond: ["2021-06-15T10:20:30"],
  isoTime: ["10:20"],
  isoTimeSecond: ["10:20:30"],
  isoWeek: ["2021-W24"],
};

const FORMATS = Object.keys(FORMAT_EXAMPLES).map((name) => `${name}()`);
const calls = (text) => text.trim().split(/\s*;\s*/);

const BASES = calls(`
  z.string(); z.number(); z.bigint(); z.boolean(); z.date(); z.unknown(); z.any(); z.literal("a"); z.literal(0);
  z.union([z.literal(1), z.string()]); z.array(z.number()); z.object({ a: z.number() }); z.object({});
  z.custom((value) => value === 3); z.optional(z.number()); z.nullable(z.number()); z.nullish(z.number())`);

const ON_TEXT = calls(`
  length(3); regex(/^a+b$/); regex(/B/i); includes("b"); startsWith("a"); endsWith("b"); trim(); toLowerCase();
  toUpperCase(); minLength(3); maxLength(3)`);

const ZOD_ON_TEXT = [
  ...ON_TEXT,
  ...FORMATS,
  ...calls(`
    regex(/a/g); refine((text) => text.length > 1, "Short."); overwrite((text, other) => (other ? "?" : text + "!"));
    superRefine((text, context) => { if (text === "a") context.addIssue({ code: "custom", message: "No." }) })`),
];
const ZOD_ON_NUMBERS = calls(`
  gt(2); gte(2); lt(2); lte(2); positive(); negative(); nonnegative(); nonpositive(); multipleOf(3)`);

const ZOD = [
  ...BASES,
  ...FORMATS.flatMap((format) => [`z.${format}`, `z.iso.${format}`]).filter((one) => !/case\(/.test(one)),
  ...calls(`
    z.int(); z.int32(); z.uint32(); z.enum(["a", "ab"]); z.custom(); z.coerce.string(); z.coerce.number(); z.string().brand();
    z._default(z.number(), 7); z.prefault(z.number(), 7); z.optional(z._default(z.number(), 7));
    z.readonly(z.string().check(z.minLength(3))); z.pipe(z.string(), z.transform((text) => text.length));
    z.pipe(z.pipe(z.string(), z.transform((text) => new Date(text))), z.date());
    z.preprocess((value) => (value === 1 ? "one" : value), z.string());
    z.number().check(z.minimum(2), z.maximum(3))`),
  ...ZOD_ON_TEXT.map((step) => `z.string().check(z.${step})`),
  ...ZOD_ON_NUMBERS.map((step) => `z.number().check(z.${step})`),
];

const ZOD_METHODS = [
  ...[...ZOD_ON_TEXT, ...calls(`min(3); max(3); nonempty(); trim().min(2); min(2).trim()`)].map(
    (step) => `z.string().${step}`,
  ),
  ...[...ZOD_ON_NUMBERS, ...calls(`min(2); max(2); int(); safe(); finite(); step(3)`)].map(
    (step) => `z.number().${step}`,
  ),
  ...calls(`min(2); max(2); length(3); nonempty(); readonly()`).map((step) => `z.array(z.number()).${step}`),
  ...calls(`positive(); lte(3n); multipleOf(3n)`).map((step) => `z.bigint().${step}`),
  ...calls(`
    optional(); nullable(); nullish(); array(); or(z.string()); describe("A number."); meta({ title: "A number" });
    default(7); prefault(7); default(7).optional(); default(7).nullable().optional(); default(7).nullish();
    transform((n) => n + 1).pipe(z.number().max(3)); transform((n) => (n > 2 ? n : undefined)).default(7);
    transform((n, context) => { if (n > 2) context.addIssue({ code: "custom", message: "No." }), z.NEVER })`).map(
    (step) => `z.number().${step}`,
  ),
];

const ZOD_USES = ["(value) => z.string().safeParse(value).success", "(value) => z.string().safeParse(value).data"];
const ZOD4_USES = [...ZOD_USES, "(value) => z.parse(z.string(), value)", "(value) => z.safeParse(z.int(), value).data"];

const VALIBOT = [
  ...BASES,
  ...calls(`z.picklist(["a", "ab"]); z.optional(z.number(), 7); z.nullable(z.number(), 7); z.nullish(z.number(), 7)`),
  ...[
    ...ON_TEXT,
    ...FORMATS.filter((format) => format !== "date()"),
    ...calls(`
      trimStart(); trimEnd(); nonEmpty(); notLength(3); excludes("b"); check((text) => text.length > 1);
      guard((text) => text.length > 1); transform((text, other) => (other ? "?" : text + "!")); brand("A"); flavor("A");
      readonly(); description("A text."); title("Text"); metadata({})`),
  ].map((step) => `z.pipe(z.string(), z.${step})`),
  ...calls(`minValue(2); maxValue(2); gtValue(2); ltValue(2); integer(); safeInteger(); finite(); multipleOf(3)`).map(
    (step) => `z.pipe(z.number(), z.${step})`,
  ),
  ...calls(`minLength(2); maxLength(2); nonEmpty()`).map((step) => `z.pipe(z.array(z.number()), z.${step})`),
];

const method = (schema) => `${schema}.parse(value)`;

/** `schemas` are each run by `parse`, and `uses` are whole functions. */
export const LIBRARIES = [
  { module: "zod3", dialect: "zod3", schemas: [...ZOD, ...ZOD_METHODS], uses: ZOD_USES, parse: method },
  { module: "zod3/v4", dialect: "zod4", schemas: [...ZOD, ...ZOD_METHODS], uses: ZOD4_USES, parse: method },
  { module: "zod", dialect: "zod4", schemas: [...ZOD, ...ZOD_METHODS], uses: ZOD4_USES, parse: method },
  { module: "zod/mini", dialect: "zod4", schemas: ZOD, uses: ZOD4_USES, parse: method },
  {
    module: "valibot",
    dialect: "valibot",
    schemas: VALIBOT,
    uses: [
      "(value) => z.is(z.string(), value)",
      "(value) => z.assert(z.string(), value)",
      "(value) => z.safeParse(z.string(), value).success",
      "(value) => z.safeParse(z.string(), value).output",
    ],
    parse: (schema) => `z.parse(${schema}, value)`,
  },
];
