import type { Analysis } from "../analysis.ts";
import type { Compiler, Type } from "../compiler/compiler.ts";
import { memoized, oncePer } from "../compiler/memo.ts";
import type { Node } from "../compiler/nodes.ts";
import { apparent, isCallable, isList, nameOfType, originOfType, primitiveOf } from "../compiler/types.ts";
import { isOpaqueContainer } from "../nominal/contents.ts";
import { nominalsOf } from "../nominal/nominals.ts";
import { leakIndex } from "./catalogue/index.ts";
import { createFlow, type Flow } from "./flow.ts";
import { markedSecret } from "./marks.ts";
import { pieceAt } from "./piece.ts";
import { HARMLESS, holding, NOTHING, update, type Value } from "./value.ts";

/** Follows `@secret` values to logs, errors and responses. */
export const secretFlow = oncePer((analysis: Analysis): Flow =>
  createFlow(analysis, {
    sinks: () => leakIndex,
    sourceAt: () => undefined,
    sourceIn: () => undefined,
    unknown: () => HARMLESS,
    refine,
    isTenacious: false,
    isSerialized: true,
    verdictOf: ({ origin }) => (origin === "parameter" ? "open" : origin === "raw" ? "harmless" : "reported"),
  }),
);

/** A secret that a type is or holds. */
interface Secret {
  readonly name: string;
  readonly path: readonly string[];
}

const DEEPEST_PATH = 4;

/** The types say where the secrets are, except in an object that was put together where we could see it. */
function refine({ analysis, compiler }: Flow, node: Node, value: Value): Value {
  if (value === NOTHING) return value;
  const type = compiler.typeOf(node);
  const secrets = secretsIn(analysis, type);
  if (secrets.length === 0 && redactsItself(compiler, type)) return HARMLESS;
  const isSecret = secrets.some(({ path }) => path.length === 0);
  if (
    secrets.length === 0 ||
    (!isSecret && value.fields.size > 0 && value.pieces.size === 0 && value.text !== HARMLESS.text)
  )
    return value;
  return secrets.reduce<Value>(
    (holder, { name, path }) => {
      // The type of an object outlives the `delete` of a property.
      if (path[0] !== undefined && value.fields.get(path[0]) === NOTHING)
        return update(holder, [path[0]], () => NOTHING);
      const from =
        path.length === 0
          ? `is a secret \`${name}\``
          : `holds a secret \`${name}\` in \`${path.join(".").replaceAll(/\.?\*/g, "[]")}\``;
      // Under a key that no property has, it is printed with its holder, and never taken for one of its neighbours.
      const place = path.length > DEEPEST_PATH ? [...path.slice(0, DEEPEST_PATH), "\0deeper"] : path;
      return update(holder, place, () => holding(pieceAt("secret", node, { from })));
    },
    { ...HARMLESS, rest: isSecret || secrets.some(({ path }) => path[0] === "*") ? undefined : HARMLESS },
  );
}

/** Generic types can expand for ever. */
const MOST_TYPES = 2000;

const secretsIn = memoized((analysis: Analysis, root: Type): readonly Secret[] => {
  const { compiler } = analysis;
  const secrets: Secret[] = [];
  const seen = new Set<Type>();
  const pending: (readonly [Type, readonly string[]])[] = [[root, []]];
  for (const [written, path] of pending) {
    const type = apparent(compiler, written);
    const name = redactsItself(compiler, type) ? undefined : secretNameOf(analysis, type);
    if (name !== undefined) secrets.push({ name, path });
    else if (!seen.has(type) && seen.size < MOST_TYPES) {
      seen.add(type);
      for (const [inner, ...keys] of shownParts(compiler, type)) pending.push([inner, [...path, ...keys]]);
    }
  }
  return secrets;
});

const secretNameOf = memoized((analysis: Analysis, type: Type): string | undefined => {
  if (analysis.compiler.kindOfType(type) === "union") return undefined;
  return nominalsOf(analysis, type).find(({ secret }) => secret)?.name ?? markedSecret(analysis, type);
});

/** What gets printed with a value of a type, each with the keys that lead to it. */
const shownParts = memoized((compiler: Compiler, type: Type): readonly (readonly [Type, ...string[]])[] => {
  const kind = compiler.kindOfType(type);
  if (kind === "union" || (kind === "intersection" && !primitiveOf(compiler, type)))
    return compiler.partsOf(type).map((part) => [part]);
  if (kind !== "object" || isCallable(compiler, type)) return [];
  if (redactsItself(compiler, type)) {
    const toJSON = compiler.propertyOf(type, "toJSON");
    const signatures = toJSON ? compiler.callSignaturesOf(compiler.typeOfSymbol(toJSON)) : [];
    return signatures.map((signature) => [compiler.returnTypeOf(signature), "\0json"]);
  }
  const contents = compiler.typeArgumentsOf(type);
  if (compiler.objectFormOf(type) === "tuple") return contents.map((inner, index) => [inner, String(index)]);
  if (isList(compiler, type) || isOpaqueContainer(compiler, type)) {
    const name = nameOfType(compiler, type) ?? "";
    if (name.endsWith("Map")) return contents.map((inner, index) => [inner, "*", String(index)]);
    return contents.map((inner) => (name.startsWith("Promise") ? [inner] : [inner, "*"]));
  }
  // A `#private` field is never printed, and a library's class is mostly machinery.
  const properties = compiler
    .propertiesOf(type)
    .filter((property) => !compiler.isMethod(property) && !/^(?:__)?[#@]/.test(compiler.nameOf(property)));
  const isMachinery =
    compiler.objectFormOf(type) !== "anonymous" &&
    originOfType(compiler, type) === "dependency" &&
    properties.length < compiler.propertiesOf(type).length;
  if (isMachinery) return [];
  const types = compiler.typesOfSymbols(properties);
  return [
    ...properties.flatMap((property, index) =>
      types[index] ? [[types[index], compiler.nameOf(property)] as const] : [],
    ),
    ...compiler.indexesOf(type).map(({ value }) => [value, "*"] as const),
  ];
});

/** Whether a class says for itself how it is printed. */
const redactsItself = memoized((compiler: Compiler, type: Type): boolean => {
  if (compiler.objectFormOf(type) !== "class") return false;
  return compiler
    .propertiesOf(type)
    .some((property) =>
      /^(?:toJSON|toString|__@(?:custom|toPrimitive|\w*inspect\w*)@\d+)$/i.test(compiler.nameOf(property)),
    );
});
