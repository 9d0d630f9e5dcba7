// The strings that are left when a text is rewritten once for each row of a constant list, as by a list of replacements.
import { fixedInitializerOf } from "../../code/aliases.ts";
import { homeOf, parametersOf, runnerOf } from "../../code/variables.ts";
import { isRebinding, writesTo } from "../../code/writes.ts";
import { subjectFor } from "../../conditions/subjects.ts";
import type { Compiler } from "../../engine/compiler.ts";
import type { Expression, Node, NodeOf } from "../../engine/nodes.ts";
import { bind } from "../../evaluate/interpreter/functions.ts";
import { isShared } from "../../evaluate/interpreter/stability.ts";
import { childScope } from "../../evaluate/machine.ts";
import { bindingOf, referencesTo } from "../../syntax/scope.ts";
import { contains, findAncestor, receiverOf, unwrap } from "../../syntax/tree.ts";
import type { TextSet } from "../../text/text-set.ts";
import type { Inquiry } from "./inquiry.ts";
import { textBefore } from "./known.ts";
import { isLoopOrForEach } from "./loops.ts";
import { textOf, textOfResult } from "./values.ts";

/** For each row of a constant list, the search in which the names of a declaration stand for that row. */
function rowsOf(
  inquiry: Inquiry,
  written: Expression,
  row: NodeOf<"VariableDeclaration" | "Parameter">,
): Inquiry[] | undefined {
  const { compiler } = inquiry;
  const list = unwrap(compiler, written);
  // The interpreter takes a list of lists for state, but one that is used only here cannot have been changed.
  const variable = compiler.is(list, "Identifier") ? bindingOf(compiler, list) : undefined;
  const isUsedOnce = variable && referencesTo(compiler, variable).length === 1 && !isShared(compiler, variable);
  const initializer =
    isUsedOnce && !compiler.is(row.name, "Identifier") ? fixedInitializerOf(compiler, list) : undefined;
  const items = inquiry.table(initializer ?? list);
  const rows = Array.isArray(items) || items instanceof Map ? [...items] : undefined;
  const bound =
    rows &&
    inquiry.run(row, (machine, around) =>
      rows.map((item) => {
        const scope = childScope(machine, around);
        bind(machine, row, item, scope);
        return scope.variables;
      }),
    );
  return bound instanceof Error ? undefined : bound?.map((constants) => inquiry.withConstants(constants));
}

/** `PAIRS.reduce((text, [from, to]) => text.replace(from, to), input)` */
export function textOfReducedSteps(inquiry: Inquiry, call: NodeOf<"CallExpression">): TextSet | undefined {
  const { compiler } = inquiry;
  const [step, input] = call.arguments;
  const list = receiverOf(compiler, call.expression);
  if (!list || !input || !compiler.is(step, "ArrowFunction", "FunctionExpression")) return undefined;
  const [, row] = parametersOf(compiler, step);
  const rows = row && inquiry.functionIn(inquiry.fixed(step)) && rowsOf(inquiry, list, row);
  return rows?.reduce((text, each) => textOfResult(each, step, [text]), textOf(inquiry, input));
}

/** What a name holds just after `for (const [from, to] of PAIRS) text = text.replace(from, to)`. */
export function textAfterSteppingLoop(inquiry: Inquiry, read: NodeOf<"Identifier">): TextSet | undefined {
  const { compiler } = inquiry;
  const variable = bindingOf(compiler, read);
  const found = variable && steppingLoopBefore(compiler, variable, read);
  const rows = found && rowsOf(inquiry, found.loop.expression, found.row);
  if (!variable || !found || !rows) return undefined;
  const uses = referencesTo(compiler, variable).filter((use) => contains(found.step, use));
  return rows.reduce(
    (text, each) => textOf(each.assuming(uses.map((use) => [use, text])), found.step),
    textBefore(inquiry, subjectFor(variable), found.loop),
  );
}

interface SteppingLoop {
  readonly loop: NodeOf<"ForOfStatement">;
  readonly row: NodeOf<"VariableDeclaration">;
  /** What each turn assigns. */
  readonly step: Expression;
}

/** A loop that is sure to have run, does nothing but assign to a variable, and holds its last write before a read. */
function steppingLoopBefore(compiler: Compiler, variable: Node, read: Node): SteppingLoop | undefined {
  const { is } = compiler;
  const writes = writesTo(compiler, variable).filter(isRebinding);
  const last = writes.findLast(({ node }) => node.end <= read.pos)?.node;
  if (!is(last, "BinaryExpression") || compiler.operatorOf(last) !== "=" || !is(last.left, "Identifier"))
    return undefined;
  const statement = last.parent;
  const body = is(statement.parent, "Block") && statement.parent.statements.length === 1 ? statement.parent : statement;
  const loop = body.parent;
  if (!is(statement, "ExpressionStatement") || !is(loop, "ForOfStatement") || loop.end > read.pos) return undefined;
  const holder = findAncestor(read, (node) => node === loop.parent || isLoopOrForEach(compiler, node));
  const home = homeOf(compiler, variable);
  if (holder !== loop.parent || !is(holder, "Block", "SourceFile")) return undefined;
  if ([read, ...writes.map(({ node }) => node)].some((node) => runnerOf(compiler, node) !== home)) return undefined;
  const [row] = is(loop.initializer, "VariableDeclarationList") ? loop.initializer.declarations : [];
  return row && { loop, row, step: last.right };
}
