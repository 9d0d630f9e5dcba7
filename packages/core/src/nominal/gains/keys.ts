// The compiler takes a record with plain keys for one with branded keys, and `Object.keys` then hands them out branded.

import type { Analysis } from "../../analysis.ts";
import { writtenAs } from "../../code/aliases.ts";
import { assignmentTo } from "../../code/targets.ts";
import { writesTo } from "../../code/writes.ts";
import { reachableFrom } from "../../common/graphs.ts";
import { memoized } from "../../common/memo.ts";
import type { Compiler, Type } from "../../engine/compiler.ts";
import type { Expression, Generic, NodeOf, SourceFile } from "../../engine/nodes.ts";
import { bindingOf } from "../../syntax/scope.ts";
import { isFunction, someNode, unwrap } from "../../syntax/tree.ts";
import { apparent, isOfKind, originOfType, presentMembers } from "../../syntax/types.ts";
import { nominalsFrom } from "../identity/contents.ts";
import type { NominalType } from "../identity/nominal-type.ts";
import { includesNominal, nominalsOf } from "../identity/nominals.ts";
import { gainsOf, type Gain } from "./gains.ts";
import { mayBeAny, wideTypeOf } from "./loose.ts";

/** The types of the keys of a record, and of the records in a list or a promise. */
const keyTypesIn = memoized((compiler: Compiler, type: Type): readonly Type[] => {
  const isPlatforms = (object: Type): boolean =>
    originOfType(compiler, object) === "library" && compiler.objectFormOf(object) !== "anonymous";
  const partsOf = (outer: Type): readonly Type[] => {
    if (!isOfKind(compiler, outer, "object")) return compiler.partsOf(apparent(compiler, outer));
    return isPlatforms(outer) ? compiler.typeArgumentsOf(outer) : [];
  };
  return reachableFrom(type, partsOf)
    .filter((part) => isOfKind(compiler, part, "object") && !isPlatforms(part))
    .flatMap((record) => compiler.indexesOf(record).map(({ key }) => key));
});

/** Whether a value is worth judging for its keys. */
export function mayHavePlainKeys(compiler: Compiler, value: Expression): boolean {
  return !isFunction(compiler, value) && hasPlainKeys(compiler, wideTypeOf(compiler, value));
}

function hasPlainKeys(compiler: Compiler, type: Type): boolean {
  return keyTypesIn(compiler, type).some((key) => isOfKind(compiler, key, "string", "number"));
}

/** The nominal types that the keys of a record have. */
function keyNominalsOf(analysis: Analysis, type: Type): NominalType[] {
  return keyTypesIn(analysis.compiler, type).flatMap((key) => nominalsOf(analysis, key));
}

/** Whether a gain is that of a plain key: a computed one in a literal, or those of a whole record. */
export function isKeyGain(analysis: Analysis, { value, target, nominal }: Gain): boolean {
  const { compiler } = analysis;
  if (compiler.is(value.parent, "ComputedPropertyName")) return true;
  return (
    hasPlainKeys(compiler, compiler.typeOf(value)) &&
    includesNominal(keyNominalsOf(analysis, target), nominal) &&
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
  if (is(made, "CallExpression") && isGenericCall(compiler, made))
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

function isGenericCall(compiler: Compiler, call: NodeOf<"CallExpression">): boolean {
  const signature = compiler.signatureOf(call);
  const declaration: Generic | undefined = signature && compiler.declarationOfSignature(signature);
  return declaration?.typeParameters !== undefined;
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
