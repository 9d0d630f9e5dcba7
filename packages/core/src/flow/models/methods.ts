import { writtenArguments } from "../../calls/invocations.ts";
import { entryKeyFor } from "../../code/aliases.ts";
import type { Expression } from "../../engine/nodes.ts";
import { constantTextOf } from "../../evaluate/constants.ts";
import { TIDYING_METHODS } from "../../evaluate/tidying.ts";
import { accessedName, receiverOf } from "../../syntax/tree.ts";
import { losing, type Piece } from "../domain/piece.ts";
import { OWN_URL } from "../domain/safety.ts";
import { EMPTY_TEXT, followedBy, repeated } from "../domain/text.ts";
import {
  arrayOf,
  concatenate,
  constant,
  elementsOf,
  flatten,
  HARMLESS,
  hasPieces,
  join,
  joinAll,
  made,
  mapPieces,
  objectOf,
  read,
  RESULT,
  spliced,
  tupleOf,
  type Value,
} from "../domain/value.ts";
import { callbackResult, reduced } from "../transfer/callbacks.ts";
import { madeSafe, textFrom } from "../transfer/calls.ts";
import { writtenValue } from "../transfer/invocations.ts";
import type { BuiltinCall, Model, Models } from "./builtins.ts";
import { cutFrom, rebuilt, safetyOfEncoding, safetyOfMatch, safetyOfReassembly, withSafetyOfCall } from "./rewrites.ts";

/** Some part of a text, of which we no longer know what stands in front. */
function partOf({ flow }: BuiltinCall, value: Value): Value {
  if (!flow.taint.survivesChanges) return HARMLESS;
  return mapPieces(textFrom(value), (piece) => ({ ...losing(piece, OWN_URL), before: EMPTY_TEXT }));
}

const receiverNodeOf = ({ flow, invocation }: BuiltinCall): Expression | undefined =>
  receiverOf(flow.compiler, invocation.callee);

/** A list's elements, or the value itself when it is no list: what `concat` and `flat` add. */
function spread(value: Value): Value {
  const isList = value.rest !== undefined || value.fields.has("0");
  return isList ? elementsOf(value) : join(made(value.pieces.values(), value.text, value.fields), elementsOf(value));
}

const isList = ({ owner, receiver }: BuiltinCall): boolean =>
  owner === "Array" || (owner === "any" && (receiver().rest !== undefined || receiver().fields.has("0")));

const sameElements: Model = ({ receiver }) => arrayOf(elementsOf(receiver()));
const withArguments: Model = ({ receiver, given }) => arrayOf(join(elementsOf(receiver()), given()));
const sameText: Model = ({ receiver }) => flatten(receiver());
const part: Model = (call) => withSafetyOfCall(call, partOf(call, call.receiver()));

/** Cutting the end off, as for a trailing comma, leaves each piece where it was. */
const range: Model = (call) => {
  const keepsStart = constantTextOf(call.flow.compiler, writtenArguments(call.invocation)[0]) === "0";
  return keepsStart && call.flow.taint.survivesChanges ? withSafetyOfCall(call, flatten(call.receiver())) : part(call);
};

/** The first part starts where the text did. */
const split: Model = (call) => {
  const parts = cutFrom(call.flow, receiverNodeOf(call), partOf(call, call.receiver()));
  if (!call.flow.taint.survivesChanges) return parts;
  return made(parts.pieces.values(), parts.text, new Map([["0", textFrom(call.receiver())]]));
};

function matched(
  call: BuiltinCall,
  text: Value,
  input: Expression | undefined,
  pattern: Expression | undefined,
): Value {
  const { compiler } = call.flow;
  const some = cutFrom(call.flow, input, partOf(call, text));
  const safety = hasPieces(some) ? safetyOfMatch(compiler, input, pattern) : undefined;
  if (!safety) return some;
  const name = accessedName(compiler, call.invocation.callee);
  const whole = madeSafe(some, safety.numbered[0] ?? 0);
  if (name === "match" && safety.isGlobal) return arrayOf(whole);
  const match = objectOf([
    ...safety.numbered.map((safe, index) => [String(index), madeSafe(some, safe)] as const),
    ["groups", objectOf([...safety.named].map(([group, safe]) => [group, madeSafe(some, safe)]))],
  ]);
  // As text, a match is its parts with commas between them.
  const listed = made(some.pieces.values(), some.text, match.fields);
  return name === "matchAll" ? arrayOf(listed) : listed;
}

function reassembled({ flow, invocation }: BuiltinCall, result: Value): Value {
  const safety =
    flow.taint.survivesChanges && hasPieces(result) ? safetyOfReassembly(flow.compiler, invocation.node) : 0;
  return safety === 0 ? result : rebuilt(result, safety);
}

function joined({ receiver, argument, invocation }: BuiltinCall): Value {
  const list = receiver();
  const separator = writtenArguments(invocation).length > 0 ? flatten(argument(0)) : constant(",");
  if (!list.rest && list.pieces.size === 0) {
    const parts = [...list.fields.values()].flatMap((element) => [separator, element]);
    return concatenate(parts.slice(1), invocation.node);
  }
  const element = flatten(elementsOf(list));
  const earlier = made([], repeated(followedBy(element.text, separator.text)));
  const texts = [element, made(separator.pieces.values(), EMPTY_TEXT)].map((last) =>
    concatenate([earlier, last], invocation.node),
  );
  return mapPieces(joinAll(texts), (piece) => spliced(piece, invocation.node));
}

function replaced(call: BuiltinCall): Value {
  const { flow, invocation, receiver, argument } = call;
  // What a callback puts back of its match was in the text already.
  const slots = [...receiver().pieces.values()].map(({ slot }) => slot);
  const isOwn = ({ slot }: Piece): boolean =>
    slots.some(
      (own) => own && own.owner === slot?.owner && own.index === slot.index && own.path.join() === slot.path.join(),
    );
  const given = argument(1);
  const replacement = given.fields.has(RESULT)
    ? mapPieces(read(given, RESULT), (piece) => (isOwn(piece) ? undefined : piece))
    : given;
  const inserted = mapPieces(textFrom(replacement), (piece) =>
    spliced({ ...piece, before: followedBy(receiver().text, piece.before) }, invocation.node),
  );
  const isSchemeSwap = /^(?:http|ws)s?(?::|$)/.test(
    constantTextOf(flow.compiler, writtenArguments(invocation)[1]) ?? "",
  );
  const kept = flow.taint.survivesChanges
    ? mapPieces(flatten(receiver()), (piece) => losing(piece, isSchemeSwap ? 0 : OWN_URL))
    : HARMLESS;
  return { ...withSafetyOfCall(call, join(kept, inserted), flatten(replacement).text), text: receiver().text };
}

function asString(call: BuiltinCall): Value {
  const encoding = constantTextOf(call.flow.compiler, writtenArguments(call.invocation)[0]);
  const text = flatten(call.receiver());
  return encoding && call.flow.taint.survivesChanges && hasPieces(text)
    ? madeSafe(text, safetyOfEncoding(encoding))
    : text;
}

function entriesPart(index: "0" | "1"): Model {
  return ({ owner, receiver }) => {
    const elements = elementsOf(receiver());
    if (owner === "Map") return arrayOf(read(elements, index));
    return owner === "any" || owner === "URLSearchParams"
      ? undefined
      : arrayOf(owner === "Array" && index === "0" ? HARMLESS : elements);
  };
}

/** The methods of strings, arrays, maps, sets and promises. */
export const METHODS: Models = {
  [[...TIDYING_METHODS].join(" ")]: sameText,
  "toISOString toFixed toJSON toLocaleString toLocaleDateString toLocaleTimeString toUTCString toDateString": sameText,
  "includes startsWith endsWith indexOf lastIndexOf findIndex some every test has localeCompare getTime": () =>
    HARMLESS,
  charAt: part,
  split,
  "match matchAll": (call) =>
    matched(call, call.receiver(), receiverNodeOf(call), writtenArguments(call.invocation)[0]),
  "filter sort toSorted reverse toReversed splice": sameElements,
  "with toSpliced": withArguments,
  "find findLast pop shift": ({ owner, receiver }) =>
    owner === "any" && !receiver().rest && receiver().fields.size === 0 ? undefined : elementsOf(receiver()),
  "reduce reduceRight": (call) => reassembled(call, reduced(call.flow, call.invocation)),
  "replace replaceAll": replaced,
  "padStart padEnd": ({ receiver, argument }) => textFrom(join(receiver(), argument(1))),
  "valueOf finally": ({ receiver }) => receiver(),
  toString: asString,
  join: (call) => reassembled(call, joined(call)),
  repeat: ({ receiver }) => ({ ...flatten(receiver()), text: repeated(receiver().text) }),
  exec: (call) =>
    call.owner === "RegExp"
      ? matched(call, call.argument(0), writtenArguments(call.invocation)[0], receiverNodeOf(call))
      : undefined,
  at: (call) => (isList(call) ? elementsOf(call.receiver()) : part(call)),
  slice: (call) => (isList(call) ? sameElements(call) : range(call)),
  "substring substr": range,
  concat: (call) => {
    const values = writtenArguments(call.invocation).map((_, index) => writtenValue(call.flow, call.invocation, index));
    if (!isList(call)) return concatenate([call.receiver(), ...values], call.invocation.node);
    return arrayOf(joinAll([elementsOf(call.receiver()), ...values.map(spread)]));
  },
  fill: ({ argument }) => arrayOf(argument(0)),
  flat: ({ receiver }) => arrayOf(spread(elementsOf(receiver()))),
  map: ({ flow, invocation }) => arrayOf(callbackResult(flow, invocation, 0)),
  flatMap: ({ flow, invocation }) => arrayOf(spread(callbackResult(flow, invocation, 0))),
  then: ({ flow, invocation }) => join(callbackResult(flow, invocation, 0), callbackResult(flow, invocation, 1)),
  catch: ({ flow, invocation, receiver }) => join(receiver(), callbackResult(flow, invocation, 0)),
  get: (call) =>
    call.owner === "Map"
      ? read(read(call.receiver(), entryKeyFor(call.flow.compiler, writtenArguments(call.invocation)[0])), "1")
      : undefined,
  add: (call) => (call.owner === "Set" ? withArguments(call) : undefined),
  set: ({ owner, receiver, argument }) =>
    owner === "Map" ? arrayOf(join(elementsOf(receiver()), tupleOf(argument(0), argument(1)))) : undefined,
  keys: entriesPart("0"),
  values: entriesPart("1"),
  entries: ({ owner, receiver }) =>
    owner === "Array" ? arrayOf(tupleOf(HARMLESS, elementsOf(receiver()))) : receiver(),
};
