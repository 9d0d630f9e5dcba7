import type { Analysis } from "../analysis.ts";
import { PRINTERS, type LeakEntry, type Printer } from "../catalogue/leaks.ts";
import { DEEPEST_SECRET } from "../common/limits.ts";
import { oncePer } from "../common/memo.ts";
import { listOf } from "../config/catalogue-format.ts";
import type { Compiler, Type } from "../engine/compiler.ts";
import type { Node } from "../engine/nodes.ts";
import { functionOf, receiverOf } from "../syntax/tree.ts";
import { apparent, primitiveOf } from "../syntax/types.ts";
import { ask, createFlow, type Flow, type SinkVerdict } from "./domain/flow.ts";
import { pieceAt, type Piece } from "./domain/piece.ts";
import {
  flatten,
  HARMLESS,
  hasPieces,
  holding,
  join,
  mapPieces,
  NOTHING,
  readPath,
  replacePieces,
  update,
  type Value,
} from "./domain/value.ts";
import {
  exposed,
  hidden,
  isHidden,
  isJoinedToText,
  isShown,
  printed,
  printerOfCall,
  printingMethodsOf,
} from "./printers.ts";
import { secretsIn, type Secret } from "./secret-types.ts";
import { leakIndex } from "./sinks/catalogue-index.ts";
import type { Sink } from "./sinks/sinks.ts";
import { resultOf } from "./transfer/calls.ts";

/** Follows `@secret` values to logs, errors and responses. */
export const secretFlow = oncePer((analysis: Analysis): Flow =>
  createFlow(analysis, {
    sinks: () => leakIndex,
    sourceAt: () => undefined,
    sourceIn: () => undefined,
    unknown: () => HARMLESS,
    refine,
    survivesChanges: false,
    isSerialized: true,
    verdictOf,
  }),
);

function verdictOf(piece: Piece, { entry }: Sink): SinkVerdict {
  if (isUnsearched(piece) || !isShown(piece, listOf((entry as LeakEntry).prints))) return "harmless";
  return piece.origin === "parameter" ? "open" : "reported";
}

/** Whether a piece stands for the part of a type that was too large to search. Nothing else is raw in this flow. */
export function isUnsearched({ origin }: Piece): boolean {
  return origin === "raw";
}

function refine(flow: Flow, node: Node, given: Value): Value {
  if (given === NOTHING) return given;
  const { compiler } = flow;
  const type = compiler.typeOf(node);
  const maker = printerOfCall(compiler, node);
  const made = maker ? mapPieces(given, (piece) => printed(piece, maker)) : given;
  const held = withSecretsOf(
    flow,
    node,
    type,
    isTakenOut(compiler, node, type, made) ? mapPieces(made, exposed) : made,
  );
  if (isJoinedToText(compiler, node)) return mapPieces(held, (piece) => printed(piece, "text"));
  // A spread copies the fields and leaves the methods behind.
  const isSpread = compiler.is(node.parent, "SpreadAssignment") && printingMethodsOf(compiler, type).size > 0;
  return isSpread
    ? mapPieces(
        update(held, [OUTPUT], () => NOTHING),
        exposed,
      )
    : held;
}

/** Whether a value is mere text, or a field of a class that hides only the whole. */
function isTakenOut(compiler: Compiler, node: Node, type: Type, value: Value): boolean {
  if (primitiveOf(compiler, type)) return true;
  const holder = receiverOf(compiler, node);
  return (
    holder !== undefined &&
    [...flatten(value).pieces.values()].some(isHidden) &&
    printingMethodsOf(compiler, apparent(compiler, compiler.nonNullableOf(compiler.typeOf(holder)))).size > 0
  );
}

// Keys that no property has. What lies under one is printed with its holder, and never taken for a neighbour.
const OUTPUT = "\0output";
const DEEPER = "\0deeper";

const NO_FIELDS: Value = { ...HARMLESS, rest: HARMLESS };

/** The types say where the secrets are, except in an object that was put together where we could see it. */
function withSecretsOf(flow: Flow, node: Node, type: Type, value: Value): Value {
  const { analysis, compiler } = flow;
  const { secrets, isComplete } = secretsIn(analysis, type);
  const found = secrets
    .map((secret) => ({ path: secret.path.slice(0, secret.wrappers[0]?.depth), held: valueFor(flow, node, secret) }))
    .filter(({ held }) => hasPieces(held));
  if (!isComplete) found.push({ path: [DEEPER], held: holding(pieceAt("raw", node)) });
  const isSecret = secrets.some(({ name, path }) => name !== undefined && path.length === 0);
  const isInSight = !isSecret && value.fields.size > 0 && value.pieces.size === 0 && value.text !== HARMLESS.text;
  if (found.length === 0 || isInSight)
    return asPrinted(flow, node, apparent(compiler, compiler.nonNullableOf(type)), value);
  const isWhole = found.some(({ path }) => path.length === 0 || path[0] === "*");
  return found.reduce<Value>(
    (holder, { path, held }) => {
      // The type of an object outlives the `delete` of a property.
      if (path[0] !== undefined && value.fields.get(path[0]) === NOTHING)
        return update(holder, [path[0]], () => NOTHING);
      return placed(holder, path, held);
    },
    isWhole ? HARMLESS : NO_FIELDS,
  );
}

function placed(holder: Value, path: readonly string[], held: Value): Value {
  const place = path.length > DEEPEST_SECRET ? [...path.slice(0, DEEPEST_SECRET), DEEPER] : path;
  return update(holder, place, (old) => (hasPieces(old) ? join(old, held) : held));
}

/** A secret as the outermost class that prints itself holds it, or the secret alone where there is no such class. */
function valueFor(flow: Flow, node: Node, { name, path, wrappers }: Secret): Value {
  const from =
    path.length === 0
      ? `is a secret \`${name}\``
      : `holds a secret \`${name}\` in \`${path.join(".").replaceAll(/\.?\*/g, "[]")}\``;
  let value = name === undefined ? HARMLESS : holding(pieceAt("secret", node, { from }));
  let depth = path.length;
  for (const wrapper of wrappers.toReversed()) {
    const instance = wrapper.depth === depth ? value : placed(NO_FIELDS, path.slice(wrapper.depth, depth), value);
    value = asPrinted(flow, node, wrapper.type, instance);
    depth = wrapper.depth;
  }
  return value;
}

/** An instance whose fields are hidden from each printer that its class takes over, with what the class prints instead. */
function asPrinted(flow: Flow, node: Node, type: Type, instance: Value): Value {
  const methods = printingMethodsOf(flow.compiler, type);
  if (methods.size === 0) return instance;
  let outputs = NOTHING;
  for (const [printer, method] of methods) {
    const others = PRINTERS.filter((other) => other !== printer);
    const shown = mapPieces(flatten(outputOf(flow, method, instance)), (piece) => printed(piece, printer));
    const from = `shows a secret through ${METHOD_NAMES[printer]}`;
    const named = (piece: Piece): Piece => (piece.origin === "secret" ? { ...piece, at: node, from } : piece);
    outputs = join(
      outputs,
      mapPieces(shown, (piece) => hidden(named(piece), others)),
    );
  }
  // With no `toString`, its text is `[object Object]`.
  const fields = mapPieces(instance, (piece) => hidden(piece, [...methods.keys(), "text"]));
  return hasPieces(outputs) ? update(fields, [OUTPUT], () => outputs) : fields;
}

const METHOD_NAMES: Record<Printer, string> = {
  inspect: "an `[inspect.custom]`",
  json: "a `toJSON`",
  text: "a `toString`",
};

/** What a method returns of an instance: by its body, or else by its declared type. */
function outputOf(flow: Flow, method: Node, instance: Value): Value {
  const { analysis, compiler } = flow;
  const fn = functionOf(compiler, method);
  if (!fn?.body) {
    const results = compiler.callSignaturesOf(compiler.typeOf(method)).map((one) => compiler.returnTypeOf(one));
    const isSecret = results.some((result) => secretsIn(analysis, result).secrets.some(({ name }) => name));
    return isSecret ? holding(pieceAt("secret", method)) : NOTHING;
  }
  return replacePieces(ask(flow, resultOf, fn), ({ slot }) => {
    if (!slot) return undefined;
    return slot.index < 0 ? readPath(instance, slot.path) : NOTHING;
  });
}
