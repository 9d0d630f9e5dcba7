// Runs the interpreter on code that looks characters up in a table.
import type { Compiler } from "../../compiler/compiler.ts";
import { memoized } from "../../compiler/memo.ts";
import type { Expression, Node } from "../../compiler/nodes.ts";
import { declarationsBehind } from "../../compiler/scope.ts";
import { unwrap } from "../../compiler/tree.ts";
import { defineReferenceSearch } from "../../project/references.ts";
import { evaluate } from "../interpreter/expressions.ts";
import { isShared } from "../interpreter/stability.ts";
import { classify } from "../interpreter/uses.ts";
import { Undecided, type Machine } from "../machine.ts";
import { fixedValueOf, run } from "../run.ts";
import { copyOf, isPrimitive, itemsOf, type Value } from "../values.ts";

const usesOtherThanReading = defineReferenceSearch(
  "uses-other-than-reading",
  (compiler, use) => !compiler.is(use.parent, "VariableDeclaration") && classify(compiler, use, 1) !== "read",
);

/** The contents of an exported table of primitives, if the whole project only reads from it. */
const contentsOfTable = memoized((compiler: Compiler, declaration: Node): Value => {
  const { is } = compiler;
  if (!is(declaration, "VariableDeclaration") || compiler.variableKindOf(declaration) !== "const") return undefined;
  const written = declaration.initializer && unwrap(compiler, declaration.initializer);
  const isFresh = is(written, "ObjectLiteralExpression", "ArrayLiteralExpression", "NewExpression");
  const table = isFresh && isShared(compiler, declaration) ? fixedValueOf(compiler, written)?.value : undefined;
  const symbol = itemsOf(table)?.every(isPrimitive) ? compiler.symbolOf(declaration.name) : undefined;
  return symbol && usesOtherThanReading(compiler, symbol).length === 0 ? table : undefined;
});

/**
 * Like `run`. To the interpreter an exported table is state unless its type is read-only, since another package could
 * change it. Nobody types a table of escapes in that way, so here it is enough that the project does not.
 */
export function runWithTables<T>(compiler: Compiler, work: (machine: Machine) => T): T | Error {
  const tables = new Map<Node, Value>();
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

/** The constant object, array, set or map that an expression always is. */
export const tableOf = memoized((compiler: Compiler, expression: Expression): Value => {
  const table = runWithTables(compiler, (machine) => evaluate(machine, expression, undefined));
  return table instanceof Error || !itemsOf(table) ? undefined : table;
});
