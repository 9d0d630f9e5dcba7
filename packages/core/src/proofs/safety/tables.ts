// Runs the interpreter on a part of a function, which may look characters up in a table.
import { isWritten } from "../../code/targets.ts";
import { ownerOfThis } from "../../code/variables.ts";
import { memoized } from "../../common/memo.ts";
import type { Compiler } from "../../engine/compiler.ts";
import type { Node, NodeOf } from "../../engine/nodes.ts";
import { evaluate } from "../../evaluate/interpreter/expressions.ts";
import { inOwnEpoch } from "../../evaluate/interpreter/names.ts";
import { isShared } from "../../evaluate/interpreter/stability.ts";
import { classify } from "../../evaluate/interpreter/uses.ts";
import { giveUp, Undecided, type Machine, type Scope } from "../../evaluate/machine.ts";
import { RegexValue } from "../../evaluate/regex/pattern.ts";
import { fixedValueOf, run } from "../../evaluate/run.ts";
import { Class, Closure, copyOf, Fields, isPrimitive, itemsOf, type RuntimeValue } from "../../evaluate/values.ts";
import { defineReferenceSearch } from "../../project/references.ts";
import { declarationsBehind } from "../../syntax/scope.ts";
import { isDecorated, someNode, textOfName, unwrap } from "../../syntax/tree.ts";

const usesOtherThanReading = defineReferenceSearch(
  "uses-other-than-reading",
  (compiler, use) => (use.parent as { name?: Node }).name !== use && classify(compiler, use, 1) !== "read",
);

/** The contents of a constant's or a field's table of primitives, if the whole project only reads from it. */
const contentsOfTable = memoized((compiler: Compiler, declaration: Node): RuntimeValue => {
  const { is } = compiler;
  if (!is(declaration, "VariableDeclaration", "PropertyDeclaration") || !declaration.initializer) return undefined;
  const written = unwrap(compiler, declaration.initializer);
  const isFresh = is(written, "ObjectLiteralExpression", "ArrayLiteralExpression", "NewExpression");
  const isConstant =
    is(declaration, "PropertyDeclaration") ||
    (compiler.variableKindOf(declaration) === "const" && isShared(compiler, declaration));
  const table = isFresh && isConstant ? fixedValueOf(compiler, written)?.value : undefined;
  const symbol = itemsOf(table)?.every(isPrimitive) ? compiler.symbolOf(declaration.name) : undefined;
  return symbol && usesOtherThanReading(compiler, symbol).length === 0 ? table : undefined;
});

/**
 * Like `run`. To the interpreter an exported table is state unless its type is read-only, since another package could
 * change it. Nobody types a table of escapes in that way, so here it is enough that the project does not.
 */
export function runWithTables<T>(compiler: Compiler, work: (machine: Machine) => T): T | Error {
  const tables = new Map<Node, RuntimeValue>();
  for (;;) {
    const result = run(compiler, (machine) => {
      for (const [declaration, table] of tables) machine.constants.set(declaration, copyOf(table));
      return work(machine);
    });
    const at = result instanceof Undecided && result.obstacle === "state" ? result.at : undefined;
    const [declaration] = compiler.is(at, "Identifier", "PropertyAccessExpression")
      ? declarationsBehind(compiler, at)
      : [];
    const table = declaration && !tables.has(declaration) ? contentsOfTable(compiler, declaration) : undefined;
    if (!declaration || !table) return result;
    tables.set(declaration, table);
  }
}

/** What every instance of a class has: its private methods, and the read-only fields that are set where they stand. */
const commonPartOf = memoized((compiler: Compiler, type: NodeOf<"ClassDeclaration">): Fields => {
  const { is, hasModifier } = compiler;
  const common = new Fields({}, "partial");
  const constructors = type.members.filter((member) => is(member, "Constructor"));
  for (const member of type.members) {
    const name = textOfName(compiler, member.name);
    if (name === undefined || hasModifier(member, "static") || isDecorated(compiler, member)) continue;
    const isPrivate = hasModifier(member, "private") || is(member.name, "PrivateIdentifier");
    if (is(member, "MethodDeclaration") && isPrivate) common.entries[name] = new Closure(member, undefined);
    if (!is(member, "PropertyDeclaration") || !member.initializer || !hasModifier(member, "readonly")) continue;
    const isSetAgain = (node: Node): boolean =>
      is(node, "PropertyAccessExpression") && node.name.text === name && isWritten(compiler, node);
    if (constructors.some((constructor) => someNode(constructor, isSetAgain))) continue;
    const { initializer } = member;
    const made = run(compiler, (machine) => inOwnEpoch(machine, () => evaluate(machine, initializer, undefined)));
    const value = made instanceof Error ? undefined : itemsOf(made) ? contentsOfTable(compiler, member) : made;
    if (value !== undefined) common.entries[name] = value;
  }
  return common;
});

/** No run has this epoch, so the interpreter takes what the scope holds for older than the run, and changes none of it. */
const BEFORE_THE_RUN = -1;

/** What is in sight at a node besides the constants of the program: some parameters, and part of `this`. */
export function scopeAt(compiler: Compiler, node: Node, parameters: ReadonlyMap<Node, RuntimeValue>): Scope {
  const self = (): RuntimeValue => {
    const member = ownerOfThis(compiler, node);
    if (!member || !compiler.is(member.parent, "ClassDeclaration")) return giveUp();
    return compiler.hasModifier(member, "static") ? new Class(member.parent) : commonPartOf(compiler, member.parent);
  };
  const older = (value: RuntimeValue): RuntimeValue =>
    value instanceof RegexValue ? new RegexValue(value.source, value.flags, BEFORE_THE_RUN) : value;
  const variables = new Map([...parameters].map(([parameter, value]) => [parameter, older(value)]));
  return { variables, parent: undefined, epoch: BEFORE_THE_RUN, call: { fn: undefined, self } };
}
