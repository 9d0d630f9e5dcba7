import { writtenArguments } from "../../calls/invocations.ts";
import { losing, pieceAt } from "../domain/piece.ts";
import { ALL_SAFETY, OWN_URL, safeFor } from "../domain/safety.ts";
import { EMPTY_TEXT, followedBy, shapeOf } from "../domain/text.ts";
import {
  arrayOf,
  concatenate,
  constant,
  elementsOf,
  flatten,
  HARMLESS,
  holding,
  join,
  KEYS,
  made,
  mapPieces,
  NOTHING,
  objectOf,
  read,
  spliced,
  tupleOf,
  type Value,
} from "../domain/value.ts";
import { givenTo } from "../sinks/setters.ts";
import { callbackResult } from "../transfer/callbacks.ts";
import { madeSafe, textFrom } from "../transfer/calls.ts";
import { writtenValue } from "../transfer/invocations.ts";
import { withComputedKey } from "../transfer/literals.ts";
import type { BuiltinCall, Model, Models } from "./builtins.ts";

const same: Model = ({ argument }) => argument(0);
const text: Model = ({ given }) => textFrom(given());
const keysOf = (object: Value): Value => join(HARMLESS, read(object, KEYS));

/** Decoding undoes whatever escaping the text had. */
const decoded: Model = ({ argument }) => mapPieces(textFrom(argument(0)), (piece) => losing(piece, ALL_SAFETY));

/** `path.join` builds a path, and is no splice into a command or a query. */
const joinedPath: Model = ({ flow, invocation }) => {
  let path = NOTHING;
  let before = EMPTY_TEXT;
  for (const index of writtenArguments(invocation).keys()) {
    const part = flatten(writtenValue(flow, invocation, index));
    path = join(
      path,
      mapPieces(part, (piece) => ({ ...piece, before: followedBy(before, piece.before) })),
    );
    before = followedBy(followedBy(before, part.text), shapeOf("/"));
  }
  return textFrom(path);
};

const parsedPath: Model = ({ argument }) => {
  const path = textFrom(argument(0));
  const name = madeSafe(path, safeFor(["path"]));
  return made(path.pieces.values(), path.text, new Map(["base", "name", "ext"].map((key) => [key, name])));
};

/** The value that the function given to `new Promise` resolves with. */
function resolved({ flow, invocation }: BuiltinCall): Value | undefined {
  const [executor] = writtenArguments(invocation);
  const resolve = flow.compiler.is(executor, "ArrowFunction", "FunctionExpression")
    ? executor.parameters[0]
    : undefined;
  return resolve && givenTo(flow, invocation, resolve);
}

/** The platform's functions, by their global name or as `module.name`. */
export const FUNCTIONS: Models = {
  "structuredClone Object.freeze Object.seal Promise.resolve Promise.all": same,
  "String Buffer.from Buffer.concat btoa encodeURI node:buffer.from node:buffer.concat": ({ argument }) =>
    flatten(argument(0)),
  "decodeURIComponent decodeURI unescape atob node:querystring.unescape node:querystring.parse": decoded,
  "node:path.* node:url.fileURLToPath node:url.pathToFileURL node:url.format node:url.resolve node:util.inspect": text,
  "node:path.parse": parsedPath,
  "node:path.join node:path.resolve": joinedPath,
  "Math.* Date Date.* Symbol process.cwd node:os.tmpdir node:os.homedir node:crypto.randomBytes": () => HARMLESS,
  "Promise.race Promise.any": ({ argument }) => elementsOf(argument(0)),
  "Set WeakSet Map WeakMap": ({ argument }) => arrayOf(elementsOf(argument(0))),
  "Array Array.of": ({ given }) => arrayOf(given()),
  "URL node:url.URL URL.parse": ({ given }) => textFrom(given()),
  "URLSearchParams node:url.URLSearchParams": ({ argument }) => madeSafe(textFrom(argument(0)), OWN_URL),
  FormData: ({ flow, invocation }) =>
    writtenArguments(invocation).length > 0 && flow.taint.survivesChanges
      ? holding(pieceAt("untrusted", invocation.node, { from: "a form field" }))
      : undefined,
  Request: ({ argument }) => flatten(argument(0)),
  "JSON.parse": (call) => mapPieces(decoded(call) ?? NOTHING, (piece) => ({ ...piece, isUnverified: true })),
  "JSON.stringify": ({ argument, invocation }) => {
    const json = concatenate([constant("{"), textFrom(argument(0))], invocation.node);
    return mapPieces(json, (piece) => ({ ...piece, isSpliced: false }));
  },
  "node:util.format": ({ argument, given, invocation }) =>
    join(
      flatten(argument(0)),
      mapPieces(textFrom(given(1)), (piece) => spliced(piece, invocation.node)),
    ),
  "Array.from": ({ flow, invocation, argument }) =>
    arrayOf(writtenArguments(invocation).length > 1 ? callbackResult(flow, invocation, 1) : elementsOf(argument(0))),
  "Object.assign": ({ given }) => given(),
  "Object.keys": ({ argument }) => arrayOf(keysOf(argument(0))),
  "Object.values": ({ argument }) => arrayOf(elementsOf(argument(0))),
  "Object.entries": ({ argument }) => arrayOf(tupleOf(keysOf(argument(0)), elementsOf(argument(0)))),
  "Object.fromEntries": ({ argument }) => {
    const entry = elementsOf(argument(0));
    return withComputedKey(objectOf([]), read(entry, "0"), read(entry, "1"));
  },
  Promise: resolved,
};
