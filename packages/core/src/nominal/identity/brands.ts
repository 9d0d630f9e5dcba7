import { RUN_TIME_KEYS, WITNESS_WORD } from "../../catalogue/seal.ts";
import { memoized } from "../../common/memo.ts";
import type { Compiler, Sym, Type } from "../../engine/compiler.ts";
import { isList, nameOfType, originOfType, primitiveOf } from "../../syntax/types.ts";
import { expand } from "./expansion.ts";
import { carriesType, describesData, isJoinedToMixedUnion, isOnToken, isOpenSlot } from "./slot-kinds.ts";

/** One key with one tag, as the checker sees them. Aliases get lost and keys live in libraries, so neither counts. */
export interface Brand {
  readonly id: string;
  /** What a declaration must spell to bind it: `"Email` for a literal or a key, `&User` for a reference. */
  readonly spellings: readonly string[];
  readonly key: Sym;
  /** The object type that carries the key. */
  readonly marker: Type;
  /** What it marks. `member` is a key among an object's own members, rather than in an intersection. */
  readonly on: "primitive" | "object" | "member";
}

interface Tag {
  readonly id: string;
  readonly spellings: readonly string[];
  readonly isLiteral?: boolean;
}

const SYMBOL_KEY = /^__@(.*)@\d+$/;
const WELL_KNOWN_SYMBOL =
  /^(?:(?:async)?(?:[iI]terator|[dD]ispose)|toStringTag|toPrimitive|hasInstance|species|unscopables|observable|metadata)$/;
const OWN_KEY_OF_TEXT = /^(?:length|\d+)$/;
const BRAND_WORD = /brand|opaque|nominal|phantom/i;

/** The brands at the top of a type that is no union. */
export const brandsOf = memoized((compiler: Compiler, type: Type): readonly Brand[] => {
  const kind = compiler.kindOfType(type);
  if (kind === "object") return brandsOfMarker(compiler, type, "member");
  if (kind !== "intersection") return [];
  const parts = compiler.partsOf(type);
  const on = primitiveOf(compiler, type) ? "primitive" : "object";
  return parts
    .filter((part) => compiler.kindOfType(part) === "object")
    .flatMap((part) => brandsOfMarker(compiler, part, on, parts));
});

/** Whether a property is a marker on an object, where most properties are data. */
export function isMarkerKey(compiler: Compiler, property: Sym): boolean {
  const name = compiler.nameOf(property);
  if (!looksLikeMarker(name) || compiler.isOptional(property) || compiler.isMethod(property)) return false;
  if (SYMBOL_KEY.test(name) || (BRAND_WORD.test(name) && /^[^a-z]/i.test(name))) return true;
  const kind = compiler.kindOfType(compiler.typeOfSymbol(property));
  if (kind === "never" || kind === "unique-symbol" || kind === "void") return true;
  const literal = compiler.literalValueOf(compiler.typeOfSymbol(property));
  // A number under such a key is an error code or a version, and is there at run time.
  return name.startsWith("__") && ((kind === "literal" && typeof literal !== "number") || name.endsWith("__"));
}

export function looksLikeMarker(name: string): boolean {
  const symbolName = SYMBOL_KEY.exec(name)?.[1];
  if (symbolName !== undefined) return !WELL_KNOWN_SYMBOL.test(symbolName);
  return BRAND_WORD.test(name) || (/^_[^#]{2}/.test(name) && !name.startsWith("__#") && !RUN_TIME_KEYS.includes(name));
}

export function isSymbolKey(name: string): boolean {
  return SYMBOL_KEY.test(name);
}

/** The name of the symbol behind a key, if it is one. */
export function symbolNameIn(name: string): string | undefined {
  return SYMBOL_KEY.exec(name)?.[1];
}

export function hasBrandWord(name: string): boolean {
  return BRAND_WORD.test(name);
}

/** Of the keys that could be markers, those that are neither fields nor carriers of a type. */
function markersAmong(compiler: Compiler, keys: readonly Sym[], marker: Type, on: Brand["on"]): readonly Sym[] {
  const isPlain = (key: Sym): boolean => !looksLikeMarker(compiler.nameOf(key));
  const isNamedBrand = (key: Sym): boolean => hasBrandWord(compiler.nameOf(key));
  const hasLiteralTag = (key: Sym): boolean =>
    compiler.kindOfType(compiler.typeOfSymbol(key)) === "unique-symbol" ||
    tagsIn(compiler, compiler.typeOfSymbol(key)).some(({ isLiteral }) => isLiteral);
  const isField = (key: Sym): boolean => {
    const holdsData = (): boolean =>
      describesData(compiler, compiler.typeOfSymbol(key)) && !hasLiteralTag(key) && !isOpenSlot(compiler, key);
    // A symbol among an object's own members seals it whatever it holds.
    if (on !== "primitive") return on === "object" && !isNamedBrand(key) && holdsData();
    return isPlain(key)
      ? holdsData() || isJoinedToMixedUnion(compiler, key)
      : holdsData() && isJoinedToMixedUnion(compiler, key);
  };
  const fields = keys.filter(isField);
  // Beside a field, `kind: "bookmark"` is one too.
  const others = keys.filter((key) => !fields.includes(key) && !(fields.length > 0 && isPlain(key)));
  // "Phantom" says only that a key is not there at run time, which is true of carriers too.
  const unnamed = others.filter((key) => !hasBrandWord(compiler.nameOf(key).replace(/phantom/i, "")));
  const open = unnamed.filter((key) => !hasLiteralTag(key) && isOpenSlot(compiler, key));
  // A brand has one tag, so several open slots list the types that something works with.
  const carriers = open.length > 1 ? open : open.filter((key) => carriesType(compiler, key, marker));
  return others.filter((key) => !carriers.includes(key) && !(unnamed.includes(key) && isOnToken(compiler, key)));
}

function brandsOfMarker(compiler: Compiler, marker: Type, on: Brand["on"], parts: readonly Type[] = []): Brand[] {
  if (originOfType(compiler, marker) === "library") return [];
  const required = compiler.propertiesOf(marker).filter((property) => !compiler.isOptional(property));
  // A primitive has no room for properties, so whatever it is said to have may be a marker.
  const keys = required.filter((property) =>
    on === "primitive"
      ? !OWN_KEY_OF_TEXT.test(compiler.nameOf(property)) && !compiler.isMethod(property)
      : isMarkerKey(compiler, property),
  );
  const place = on === "object" && keys.length < required.length ? "member" : on;
  const repeatsBase = (key: Sym): boolean =>
    compiler.nameOf(key).includes(WITNESS_WORD) ||
    (parts.includes(compiler.typeOfSymbol(key)) &&
      (looksLikeMarker(compiler.nameOf(key)) || isOpenSlot(compiler, key)));
  const tagged = markersAmong(
    compiler,
    keys.filter((key) => !repeatsBase(key)),
    marker,
    on,
  ).map((key) => ({ key, tags: tagsIn(compiler, compiler.typeOfSymbol(key)) }));
  const toBrand = (key: Sym, id: string, spellings: readonly string[]): Brand => {
    const name = compiler.nameOf(key);
    const keySpellings = [`"${name}`, `&${SYMBOL_KEY.exec(name)?.[1]}`].slice(
      isSymbolKey(name) ? 1 : 0,
      isSymbolKey(name) ? 2 : 1,
    );
    return { id, spellings: spellings.length > 0 ? spellings : keySpellings, key, marker, on: place };
  };

  // `{ __brand: "Id"; __of: "User" }` is one brand.
  const literal = tagged.filter(({ tags }) => tags.length === 1 && tags[0]?.isLiteral);
  const [first] = literal;
  if (first && keys.length > 1 && (place !== "member" || keys.length === required.length)) {
    const id = literal.map(({ key, tags }) => `${compiler.nameOf(key)}=${tags[0]?.id}`).sort();
    return [
      toBrand(
        first.key,
        id.join(" "),
        literal.flatMap(({ tags }) => tags[0]?.spellings ?? []),
      ),
    ];
  }
  return tagged.flatMap(({ key, tags }) =>
    tags.map((tag) => toBrand(key, `${compiler.nameOf(key)}=${tag.id}`, tag.spellings)),
  );
}

/** The tags under one key. A record holds one for each stacked brand; a type parameter holds none yet. */
function tagsIn(compiler: Compiler, value: Type, outer: readonly Type[] = []): Tag[] {
  // A tag that never ends says no more than its key does.
  const isEndless =
    outer.includes(value) || expand(compiler, value, (type) => wrappedTagsIn(compiler, type)).isCutShort;
  if (isEndless) return [{ id: "", spellings: [] }];
  const wrappedTags = (): Tag[] =>
    wrappedTagsIn(compiler, value).flatMap((inner) => tagsIn(compiler, inner, [...outer, value]));
  const kind = compiler.kindOfType(value);
  if (kind === "type-parameter" || kind === "other" || kind === "template") return [];
  if (kind === "literal") {
    const literal = compiler.literalValueOf(value);
    if (typeof literal === "boolean") return [{ id: "", spellings: [] }];
    const member = nameOfType(compiler, value);
    return [{ id: String(literal), spellings: [member ? `&${member}` : `"${literal}`], isLiteral: true }];
  }
  if (kind === "unique-symbol") return [namedTag(compiler, compiler.symbolOfType(value))];
  if (kind === "intersection") return wrappedTags();
  if (kind === "union") {
    const tags = wrappedTags();
    const ids = tags.map((tag) => tag.id).sort();
    return [{ id: ids.join("|"), spellings: tags.flatMap((tag) => tag.spellings) }];
  }
  if (wrappedTagsIn(compiler, value).length > 0) return wrappedTags();
  return kind === "object" && !isList(compiler, value) ? tagsInObject(compiler, value) : [{ id: "", spellings: [] }];
}

/** A tag may be made of others, or stand last in a list, or be what a function returns. */
function wrappedTagsIn(compiler: Compiler, value: Type): readonly Type[] {
  const kind = compiler.kindOfType(value);
  if (kind === "union" || kind === "intersection") return compiler.partsOf(value);
  if (kind !== "object") return [];
  if (isList(compiler, value)) return compiler.typeArgumentsOf(value).slice(-1);
  return compiler.callSignaturesOf(value).slice(0, 1).map(compiler.returnTypeOf);
}

function tagsInObject(compiler: Compiler, value: Type): Tag[] {
  const form = compiler.objectFormOf(value);
  const alias = compiler.aliasOf(value);
  const name = form === "class" || form === "interface" ? compiler.symbolOfType(value) : undefined;
  const whole = name ?? (alias?.typeArguments.length === 0 ? alias.symbol : undefined);
  const properties = compiler.propertiesOf(value);
  const isSymbolic = (property: Sym): boolean =>
    compiler.kindOfType(compiler.typeOfSymbol(property)) === "unique-symbol";
  if (whole && !(properties.length > 0 && properties.every(isSymbolic))) return [namedTag(compiler, whole)];

  return properties.map((property): Tag => {
    const key = compiler.nameOf(property);
    const symbolName = SYMBOL_KEY.exec(key)?.[1];
    const literal = compiler.literalValueOf(compiler.typeOfSymbol(property));
    const detail = isSymbolic(property) ? compiler.fileNameOf(property) : typeof literal === "string" ? literal : key;
    return {
      id: detail === key ? key : `${key}:${detail}`,
      spellings: [symbolName ? `&${symbolName}` : `"${key}`, ...(whole ? [`&${compiler.nameOf(whole)}`] : [])],
    };
  });
}

function namedTag(compiler: Compiler, symbol: Sym | undefined): Tag {
  if (!symbol) return { id: "", spellings: [] };
  const name = compiler.nameOf(symbol);
  const [declaration] = compiler.declarationsOf(symbol);
  // In `{ readonly __brand: unique symbol }` the key declares its own tag.
  const spellings = compiler.is(declaration, "PropertySignature") ? [] : [`&${name}`];
  return { id: `${name}@${compiler.fileNameOf(symbol)}:${declaration?.end}`, spellings };
}
