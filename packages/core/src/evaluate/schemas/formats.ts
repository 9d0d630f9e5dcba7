import { Pattern } from "../../text/pattern.ts";
import { isMatch } from "../regex/rehearse.ts";
import { entryOf, text } from "../values.ts";
import type { Dialect, Operation } from "./schema.ts";

/**
 * The libraries adjust their formats from release to release, so a format is two patterns: text that every release
 * accepts, and text outside of which none does. What lies between is undecided. One pattern serves as both.
 */
type Format = readonly [surely: RegExp, atMost?: RegExp];

const GUID = /^[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}$/i;
const UUID = /^[\da-f]{8}-[\da-f]{4}-[1-8][\da-f]{3}-[89ab][\da-f]{3}-[\da-f]{12}$|^0{8}(?:-0{4}){3}-0{12}$/i;
const DATE = /^\d{4}-(?:0[1-9]|1[0-2])-(?:0[1-9]|[12]\d|3[01])$/;
const REAL_DATE =
  /^\d{4}-(?:(?:0[1-9]|1[0-2])-(?:0[1-9]|1\d|2[0-8])|(?:0[13-9]|1[0-2])-(?:29|30)|(?:0[13578]|1[02])-31)$/;
const TIMESTAMP = new RegExp(
  String.raw`${REAL_DATE.source.slice(0, -1)}T(?:[01]\d|2[0-3]):[0-5]\d:[0-5]\d(?:\.\d{1,9})?Z$`,
);
const IPV4: Format = [
  /^(?:(?:25[0-5]|2[0-4]\d|1\d\d|[1-9]?\d)\.){3}(?:25[0-5]|2[0-4]\d|1\d\d|[1-9]?\d)$/,
  /^(?:(?:25[0-5]|2[0-4]\d|[01]?\d?\d)\.){3}(?:25[0-5]|2[0-4]\d|[01]?\d?\d)$/,
];

const uuidOfVersion = (version: number): Format => [
  new RegExp(String.raw`^[\da-f]{8}-[\da-f]{4}-${version}[\da-f]{3}-[89ab][\da-f]{3}-[\da-f]{12}$`, "i"),
];

const COMMON: Readonly<Record<string, Format>> = {
  email: [
    /^[\w+-]+(?:\.[\w+-]+)*@(?:[a-z\d]+(?:-[a-z\d]+)*\.)+[a-z]{2,}$/i,
    /^[\w'+-]+(?:\.[\w'+-]+)*@(?:[a-z\d][a-z\d-]*\.)+[a-z]{2,}$/i,
  ],
  uuid: [UUID, GUID],
  ulid: [/^[0-7][\dA-HJKMNP-TV-Z]{25}$/, /^[\dA-HJKMNP-TV-Z]{26}$/i],
  cuid2: [/^[a-z][a-z\d]*$/, /^[a-z\d]+$/],
  ipv4: IPV4,
  base64: [/^(?:[a-z\d+/]{4})*(?:[a-z\d+/]{2}==|[a-z\d+/]{3}=)?$/i, /^(?:[a-z\d+/\s]{4})*(?:[a-z\d+/\s=]{4})?$/i],
};

const ZOD: Readonly<Record<string, Format>> = {
  ...COMMON,
  nanoid: [/^[\w-]{21}$/],
  cuid: [/^c[a-z\d]{8,}$/, /^c[^\s-]{6,}$/i],
  date: [REAL_DATE, DATE],
  datetime: [TIMESTAMP, /^\d{4}-\d\d-\d\dT\d\d:\d\d[\d:.]*Z$/],
};

const FORMATS: Readonly<Record<Dialect, Readonly<Record<string, Format>>>> = {
  zod3: { ...ZOD, uuid: [GUID] },
  zod4: {
    ...ZOD,
    uuid: [UUID, new RegExp(`${UUID.source}|^f{8}(?:-f{4}){3}-f{12}$`, "i")],
    guid: [GUID],
    uuidv4: uuidOfVersion(4),
    uuidv6: uuidOfVersion(6),
    uuidv7: uuidOfVersion(7),
    xid: [/^[\da-v]{20}$/i],
    ksuid: [/^[a-z\d]{27}$/i],
    hex: [/^[\da-f]*$/i],
    e164: [/^\+[1-9]\d{6,14}$/, /^\+\d{7,15}$/],
    lowercase: [/^[^A-Z]*$/],
    uppercase: [/^[^a-z]*$/],
  },
  valibot: {
    ...COMMON,
    nanoid: [/^[\w-]+$/],
    slug: [/^[a-z\d]+(?:[-_][a-z\d]+)*$/],
    digits: [/^\d+$/],
    decimal: [/^[+-]?\d+(?:\.\d+)?$/, /^[+-]?\d*\.?\d+$/],
    hexadecimal: [/^(?:0[hx])?[\da-f]+$/i],
    hexColor: [/^#(?:[\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})$/i],
    isoDate: [REAL_DATE, DATE],
    isoTimestamp: [TIMESTAMP, /^\d{4}-\d\d-\d\d[T ]\d\d:\d\d:\d\d[\d:. Z+-]*$/],
  },
};

/** Formats that we do not know, but for the fact that they leave the text as it is. */
const UNMODELLED = /^(?:emoji|jwt|ip|ipv6|cidr(?:v[46])?|base64url|time|duration|mac\d*|creditCard|iso[A-Z]\w+)$/;

export function formatNamed(dialect: Dialect, name: string): Operation | undefined {
  if (name === "url") return urlFormat(dialect);
  const format = entryOf(FORMATS[dialect], name);
  if (!format) return UNMODELLED.test(name) ? { kind: "check", test: () => undefined } : undefined;
  const [surely, within] = [Pattern.of(format[0]), Pattern.of(format[1] ?? format[0])];
  return {
    kind: "check",
    within,
    test(value, machine) {
      const input = text(value);
      if (isMatch(machine, surely, input)) return true;
      // Under the flags `iu`, which some releases use, these two count as the letters s and k.
      return isMatch(machine, within, input.replaceAll("\u017f", "s").replaceAll("\u212a", "k")) ? undefined : false;
    },
  };
}

function urlFormat(dialect: Dialect): Operation {
  return {
    kind: "check",
    test(value) {
      const input = text(value);
      if (dialect !== "zod4") return URL.canParse(input);
      // Some releases of zod 4 strip white space, and some give back the normal form.
      if (/\s/.test(input)) return undefined;
      return URL.canParse(input) && ([input, `${input}/`].includes(new URL(input).href) || undefined);
    },
  };
}
