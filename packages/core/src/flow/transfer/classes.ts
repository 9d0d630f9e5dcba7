import { functionsBehind } from "../../calls/callees.ts";
import { constructorOf, lineOf } from "../../calls/classes.ts";
import { invocationOf } from "../../calls/invocations.ts";
import { writesTo } from "../../code/writes.ts";
import { memoized } from "../../common/memo.ts";
import type { Compiler } from "../../engine/compiler.ts";
import type { ClassNode, Node, NodeOf } from "../../engine/nodes.ts";
import { declaredName, textOfName } from "../../syntax/tree.ts";
import { ask, type Flow } from "../domain/flow.ts";
import type { Piece } from "../domain/piece.ts";
import { ALL_SAFETY } from "../domain/safety.ts";
import { NO_TEXT } from "../domain/text.ts";
import {
  holding,
  join,
  joinAll,
  made,
  mapPieces,
  NOTHING,
  read,
  readPath,
  replacePieces,
  update,
  type Value,
} from "../domain/value.ts";
import { resultOf } from "./calls.ts";
import { valueOf } from "./expressions.ts";
import { applied } from "./invocations.ts";
import { valueEver } from "./order.ts";
import { parameterValue, valueAdded, valueBound } from "./variables.ts";
import { variableOf } from "./writes.ts";

const PROPERTY_MODIFIERS = ["private", "protected", "public", "readonly"] as const;

/** In a method, `this` is one more parameter. In a constructor it starts with the parameter properties. */
export function thisOnEntry(flow: Flow, owner: Node): Value {
  const { compiler } = flow;
  let self = parameterValue(owner, -1, owner);
  if (!compiler.is(owner, "Constructor")) return self;
  for (const statement of owner.body?.statements ?? []) {
    const call = compiler.is(statement, "ExpressionStatement") ? statement.expression : undefined;
    if (!compiler.is(call, "CallExpression") || !compiler.is(call.expression, "SuperKeyword")) continue;
    for (const base of functionsBehind(compiler, call.expression)) {
      const { fields } = applied(flow, ask(flow, resultOf, base), base, invocationOf(compiler, call));
      self = made(self.pieces.values(), self.text, fields);
    }
  }
  for (const parameter of parameterPropertiesOf(compiler, owner)) {
    self = update(self, [textOfName(compiler, parameter.name) ?? "*"], () => ask(flow, valueBound, parameter));
  }
  return self;
}

/** The object that a constructor leaves behind, in terms of its parameters. */
export function instanceMadeBy(flow: Flow, constructor: NodeOf<"Constructor">): Value {
  const { compiler } = flow;
  const variable = variableOf(compiler, constructor);
  const { fields } = ask(flow, valueEver, variable);
  const isBlank = (piece: Piece): boolean => piece.slot?.owner === constructor && piece.slot.index < 0;
  const set = [...fields].map(
    ([key, field]) => [key, mapPieces(field, (piece) => (isBlank(piece) ? undefined : piece))] as const,
  );
  const rest = flow.taint.unknown(constructor.parent.name ?? constructor);
  return made(rest.pieces.values(), rest.text, new Map(set));
}

interface Field {
  readonly owner: ClassNode;
  readonly name: string;
}

const fieldOf = memoized((owner: ClassNode, name: string): Field => ({ owner, name }));

/** Adds to `this.x` whatever the class ever puts in `x`. Where that is all there is, the field is not raw. */
export function withClassFields(flow: Flow, value: Value): Value {
  return replacePieces(value, (piece) => {
    const { slot } = piece;
    const [name, ...deeper] = slot?.path ?? [];
    const owner = slot?.owner.parent;
    if (slot?.index !== -1 || !piece.isWhole || name === undefined || piece.claimed === ALL_SAFETY) return undefined;
    if (!flow.compiler.is(owner, "ClassDeclaration", "ClassExpression")) return undefined;
    const field = fieldOf(owner, name);
    const held = readPath(ask(flow, valueOfField, field), deeper);
    if (!isInitialized(flow.compiler, field)) return join(holding(piece), held);
    // The piece stays, since a caller may have put untrusted text in the field.
    return join({ ...holding({ ...piece, claimed: ALL_SAFETY }), text: NO_TEXT }, held);
  });
}

/** Whether the class gives the field a value itself. An injected or a mapped one gets it from outside. */
function isInitialized(compiler: Compiler, field: Field): boolean {
  return lineOf(compiler, field.owner).some((owner) => {
    const constructor = constructorOf(compiler, owner);
    const isAssigned =
      constructor &&
      writesTo(compiler, constructor).some(({ path, form }) => form === "assignment" && path.join() === field.name);
    return isAssigned || propertyOf(compiler, owner, field.name)?.initializer;
  });
}

function valueOfField(flow: Flow, { owner, name }: Field): Value {
  const { compiler } = flow;
  const values = lineOf(compiler, owner).flatMap((declaration) => {
    const initializer = propertyOf(compiler, declaration, name)?.initializer;
    const writes = declaration.members
      .flatMap((member) => variableOf(compiler, member, name).writes)
      .filter(({ path }) => path[0] === name);
    return [
      initializer ? valueOf(flow, initializer) : NOTHING,
      ...writes.map((write) => read(ask(flow, valueAdded, write), name)),
    ];
  });
  // What another method was given is unknown here, and the field's own earlier value adds nothing.
  return mapPieces(joinAll(values), (piece) => {
    const { slot } = piece;
    if (!slot) return piece;
    const isOwn = slot.index < 0 && slot.path[0] === name;
    return isOwn || !flow.taint.survivesChanges ? undefined : { ...piece, origin: "raw", slot: undefined, lost: 0 };
  });
}

function propertyOf(
  compiler: Compiler,
  { members }: ClassNode,
  name: string,
): NodeOf<"PropertyDeclaration"> | undefined {
  return [...members]
    .filter((member) => compiler.is(member, "PropertyDeclaration"))
    .find((member) => declaredName(compiler, member) === name);
}

function parameterPropertiesOf(compiler: Compiler, { parameters }: NodeOf<"Constructor">): NodeOf<"Parameter">[] {
  return parameters.filter((parameter) =>
    PROPERTY_MODIFIERS.some((modifier) => compiler.hasModifier(parameter, modifier)),
  );
}
