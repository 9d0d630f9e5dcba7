// The compiler takes a record with plain keys for one with branded keys, and `Object.keys` then hands them out branded.

import type { Analysis } from "../../analysis.ts";
import { writtenAs } from "../../code/aliases.ts";
import { assignmentTo } from "../../code/targets.ts";
import { writesTo } from "../../code/writes.ts";
import { reachableFrom } from "../../common/graphs.ts";
import { memoized, oncePer } from "../../common/memo.ts";
import type { Compiler, Type } from "../../engine/compiler.ts";
import type { Expression, Generic, NodeOf, SourceFile } from "../../engine/nodes.ts";
import { bindingOf } from "../../syntax/scope.ts";
import { isFunction, someNode, unwrap } from "../../syntax/tree.ts";
import { apparent, isOfKind, originOfType, presentMembers, primitiveOf } from "../../syntax/types.ts";
import { contentsOf, nominalsFrom, prefetchContents } from "../identity/contents.ts";
import type { NominalType } from "../identity/nominal-type.ts";
import { includesNominal, nominalsOf } from "../identity/nominals.ts";
import { createTypeSearch, type TypeSearch } from "../identity/type-search.ts";
import { gainsOf, type Gain } from "./gains.ts";
import { mayBeAny, wideTypeOf } from "./loose.ts";

const isPlainKey = (compiler: Compiler, key: Type): boolean => isOfKind(compiler, key, "string", "number");

/** Lists have keys too, but are no records. */
function keysOf(compiler: Compiler, type: Type): Type[] {
  const isPlatforms = originOfType(compiler, type) === "library" && compiler.objectFormOf(type) !== "anonymous";
  return isOfKind(compiler, type, "object") && !isPlatforms ? compiler.indexesOf(type).map(({ key }) => key) : [];
}

const recordSearch = oncePer((compiler: Compiler): TypeSearch =>
  createTypeSearch(compiler, {
    next: (type) => [...(primitiveOf(compiler, type) ? [] : compiler.partsOf(type)), ...contentsOf(compiler, type)],
    isWanted: (type) => keysOf(compiler, type).length > 0,
    prefetch: (layer) => prefetchContents(compiler, layer),
  }),
);

/** The types of the keys of the records at any depth of a type. */
const keysWithin = memoized((compiler: Compiler, type: Type): readonly Type[] => {
  const records = recordSearch(compiler).findAll(type);
  return [...new Set(records.flatMap((record) => keysOf(compiler, record)))];
});

function keyNominalsWithin(analysis: Analysis, type: Type): NominalType[] {
  return keysWithin(analysis.compiler, type).flatMap((key) => nominalsOf(analysis, key));
}

/** Whether a place is worth judging for the keys that are put there. */
export function wantsBrandedKeys(analysis: Analysis, target: Type): boolean {
  return keyNominalsWithin(analysis, target).length > 0;
}

/** Where the place's type is not at hand, a value is worth judging if it is such a record, or a list or promise of them. */
export function isPlainRecord(compiler: Compiler, value: Expression): boolean {
  return !isFunction(compiler, value) && hasPlainKeys(compiler, wideTypeOf(compiler, value));
}

const hasPlainKeys = memoized((compiler: Compiler, type: Type): boolean => {
  const partsOf = (outer: Type): readonly Type[] => {
    if (!isOfKind(compiler, outer, "object")) return compiler.partsOf(apparent(compiler, outer));
    return originOfType(compiler, outer) === "library" ? compiler.typeArgumentsOf(outer) : [];
  };
  return reachableFrom(type, partsOf).some((part) => keysOf(compiler, part).some((key) => isPlainKey(compiler, key)));
});

/** Whether a gain is that of a plain key: a computed one in a literal, or those of a whole record. */
export function isKeyGain(analysis: Analysis, { value, target, nominal }: Gain): boolean {
  const { compiler } = analysis;
  if (compiler.is(value.parent, "ComputedPropertyName")) return true;
  return (
    includesNominal(keyNominalsWithin(analysis, target), nominal) &&
    keysWithin(compiler, compiler.typeOf(value)).some((key) => isPlainKey(compiler, key)) &&
    !keepsBrandedKeys(analysis, value, nominal)
  );
}

/** A record's type may say `string` although each key that was put in it has the brand. */
function keepsBrandedKeys(analysis: Analysis, record: Expression, nominal: NominalType): boolean {
  const { compiler } = analysis;
  const { is } = compiler;
  const offers = (value: Expression): boolean =>
    includesNominal(nominalsFrom(analysis, compiler.typeOf(value)), nominal);
  const name = unwrap(compiler, record);
  const variable = is(name, "Identifier") ? bindingOf(compiler, name) : undefined;
  const written = writtenAs(compiler, record);
  const made = is(written, "AwaitExpression") ? unwrap(compiler, written.expression) : written;
  // `keyBy(users, "id")` and its like are typed with plain keys, whatever they are given.
  if (is(made, "CallExpression") && mayLoseKeys(compiler, made))
    return someNode(made, (node) => is(node, "Identifier", "PropertyAccessExpression") && offers(node));
  if (!is(made, "ObjectLiteralExpression") || !is(variable, "VariableDeclaration")) return false;
  const keysIn = made.properties.map((member) => {
    if (is(member, "SpreadAssignment")) return member.expression;
    return is(member.name, "ComputedPropertyName") ? member.name.expression : undefined;
  });
  const keysAdded = writesTo(compiler, variable)
    .filter(({ form, path }) => form === "assignment" && path.length === 1)
    .map(({ target }) => (is(target, "ElementAccessExpression") ? target.argumentExpression : undefined));
  return [...keysIn, ...keysAdded].every((key) => key !== undefined && offers(key));
}

/** A generic, or a function whose result is inferred, has no say in the type of its keys. */
function mayLoseKeys(compiler: Compiler, call: NodeOf<"CallExpression">): boolean {
  const signature = compiler.signatureOf(call);
  const declaration: Generic | undefined = signature && compiler.declarationOfSignature(signature);
  return !!declaration && (declaration.typeParameters !== undefined || !declaration.type);
}

/** What `any` gains as the key of a write, as in `counts[loose] = 1`. */
export function writtenKeyGainsIn(analysis: Analysis, file: SourceFile): Gain[] {
  const { compiler } = analysis;
  const writes = compiler
    .nodesOf(file, "ElementAccessExpression")
    .filter((access) => isStoredInto(compiler, access) && mayBeAny(compiler, access.argumentExpression));
  compiler.prefetch(
    "typeOf",
    writes.map((access) => access.argumentExpression),
  );
  return writes
    .filter(({ argumentExpression: key }) => isOfKind(compiler, compiler.typeOf(key), "any"))
    .flatMap(({ expression, argumentExpression: key }) => {
      const [only, other] = presentMembers(compiler, apparent(compiler, compiler.typeOf(expression))).flatMap(
        compiler.indexesOf,
      );
      return only && !other ? gainsOf(analysis, key, only.key) : [];
    });
}

function isStoredInto(compiler: Compiler, access: NodeOf<"ElementAccessExpression">): boolean {
  const write = assignmentTo(compiler, access);
  return write !== undefined && !compiler.is(write, "DeleteExpression");
}
