// What a function's result keeps of its input, read from the body.

import { onlyCalleeOf } from "../calls/callees.ts";
import { LIBRARY_TREATMENTS, TREATMENTS, type Treatment } from "../catalogue/treatments.ts";
import { writtenAs } from "../code/aliases.ts";
import { rootDeclarationOf } from "../code/variables.ts";
import { isRebinding, writesTo } from "../code/writes.ts";
import { oncePer } from "../common/memo.ts";
import { neverReturns } from "../conditions/leaves.ts";
import type { Compiler } from "../engine/compiler.ts";
import type { Expression, Node, NodeOf } from "../engine/nodes.ts";
import { TIDYING_METHODS } from "../evaluate/tidying.ts";
import { isLibraryFunction } from "../nominal/identity/library-calls.ts";
import { PAYLOAD_NAMES } from "../nominal/identity/parsers.ts";
import { bindingOf, isReference } from "../syntax/scope.ts";
import {
  accessedName,
  contains,
  isAssignment,
  isFunction,
  isNullish,
  receiverOf,
  returnedExpressions,
  someNode,
  textOfName,
  unwrap,
} from "../syntax/tree.ts";
import type { Argument, Scenario } from "./scenario.ts";
import { schemaAppliedBy, treatmentOfSchema } from "./schema-steps.ts";

/** A value that tells of failure `fails`. One that owes nothing to the input is `undefined`. */
export type Descent = Treatment | "fails" | undefined;

export type Call = NodeOf<"CallExpression" | "NewExpression">;

export function isTreatment(descent: Descent): descent is Treatment {
  return descent !== undefined && descent !== "fails";
}

/** The greatest change among the parts that come from the input. */
export function worstOf(...parts: readonly Descent[]): Treatment | undefined {
  return TREATMENTS.findLast((treatment) => parts.includes(treatment));
}

function andThen(before: Descent, step: Treatment): Treatment | undefined {
  return isTreatment(before) ? worstOf(before, step) : undefined;
}

/** Of a value that is one of several. To keep some inputs and replace the others is to reshape. */
export function eitherOf(alternatives: readonly Descent[]): Descent {
  const values = alternatives.filter((descent) => descent !== "fails");
  if (values.length === 0) return "fails";
  const worst = worstOf(...values);
  if (worst === "converts") return values.includes("keeps") || values.includes("tidies") ? "reshapes" : worst;
  return values.includes(undefined) ? andThen(worst, "reshapes") : worst;
}

export function resultOf(scenario: Scenario): Descent {
  return remembered(scenario, scenario.fn, () =>
    eitherOf(resultsOf(scenario).map((leaf) => descentOf(scenario, leaf))),
  );
}

/** The expressions that the call can return, with the branches of each taken apart. */
export function resultsOf(scenario: Scenario): Expression[] {
  return returnedExpressions(scenario.compiler, scenario.fn).flatMap((value) => branchesOf(scenario, value));
}

function branchesOf(scenario: Scenario, root: Expression): Expression[] {
  const { compiler } = scenario;
  const [pending, leaves]: [Expression[], Expression[]] = [[root], []];
  for (const written of pending) {
    if (!scenario.canRun(written)) continue;
    const node = unwrap(compiler, written);
    const operator = compiler.is(node, "BinaryExpression") ? compiler.operatorOf(node) : "";
    if (compiler.is(node, "ConditionalExpression")) pending.push(node.whenTrue, node.whenFalse);
    else if (compiler.is(node, "AwaitExpression")) pending.push(node.expression);
    else if (!compiler.is(node, "BinaryExpression") || !["??", "||", "&&", ","].includes(operator)) leaves.push(node);
    else if (operator === "??" && scenario.primitiveOf(node.left)) pending.push(node.left);
    else pending.push(...(operator === "??" || operator === "||" ? [node.left] : []), node.right);
  }
  return leaves;
}

const descentsIn = oncePer<Scenario, Map<Node, Descent>>(() => new Map());

/** What depends on itself adds nothing new, so it counts as no result while it is worked out. */
function remembered(scenario: Scenario, node: Node, workOut: () => Descent): Descent {
  const known = descentsIn(scenario);
  if (!known.has(node)) known.set(node, "fails").set(node, workOut());
  return known.get(node);
}

export function descentOf(scenario: Scenario, expression: Expression): Descent {
  return eitherOf(
    branchesOf(scenario, expression).map((leaf) => remembered(scenario, leaf, () => descentOfLeaf(scenario, leaf))),
  );
}

function descentOfLeaf(scenario: Scenario, node: Expression): Descent {
  const { compiler, isObject } = scenario;
  const { is } = compiler;
  const of = (part: Expression): Descent => descentOf(scenario, part);
  if (isNullish(compiler, node) || is(node, "FalseKeyword")) return "fails";
  if (is(node, "Identifier")) return descentOfName(scenario, node);
  if (is(node, "CallExpression", "NewExpression")) return descentOfCall(scenario, node);
  if (is(node, "PropertyAccessExpression")) return partOf(scenario, of(node.expression), node.name.text);
  if (is(node, "ElementAccessExpression"))
    return (
      andThen(of(node.argumentExpression), "converts") ?? andThen(of(node.expression), isObject ? "keeps" : "converts")
    );
  if (is(node, "SpreadElement")) return of(node.expression);
  if (is(node, "ArrayLiteralExpression")) return worstOf(...node.elements.map(of));
  if (is(node, "ObjectLiteralExpression")) {
    const parts = node.properties.filter(
      ({ name }) => isObject || PAYLOAD_NAMES.includes(textOfName(compiler, name) ?? ""),
    );
    const values = parts.flatMap((part) => valueOfProperty(compiler, part) ?? []);
    return worstOf(...values.map(of)) ?? "fails";
  }
  if (is(node, "PrefixUnaryExpression") && compiler.operatorOf(node) === "+") return of(node.operand);
  if (is(node, "TemplateExpression")) {
    const [only, ...others] = node.templateSpans;
    if (only && others.length === 0 && node.head.text + only.literal.text === "") return of(only.expression);
    // The pieces of a text may be put together again.
    const isRejoined =
      others.length > 0 &&
      node.head.text === "" &&
      node.templateSpans.every(({ expression }) => of(expression) === "converts");
    if (isRejoined) return "unseen";
  }
  if (is(node, "BinaryExpression") && ["%", "|", "&", ">>>"].includes(compiler.operatorOf(node))) {
    const isCut = ["%", "&"].includes(compiler.operatorOf(node)) || node.right.getText() === "0";
    if (isCut && !mentionsInput(scenario, node.right)) return andThen(of(node.left), "reshapes");
  }
  return mentionsInput(scenario, node) ? "converts" : undefined;
}

function valueOfProperty({ is }: Compiler, property: Node): Expression | undefined {
  if (is(property, "PropertyAssignment")) return property.initializer;
  if (is(property, "SpreadAssignment")) return property.expression;
  return is(property, "ShorthandPropertyAssignment") ? property.name : undefined;
}

function partOf({ isObject }: Scenario, whole: Descent, key: string | undefined): Descent {
  const isSameValue = isObject || whole === "unseen" || key === "href" || PAYLOAD_NAMES.includes(key ?? "");
  return andThen(whole, isSameValue ? "keeps" : "converts");
}

export function mentionsInput(scenario: Scenario, root: Node): boolean {
  const { compiler } = scenario;
  return someNode(
    root,
    (node) => compiler.is(node, "Identifier") && isReference(compiler, node) && isTreatment(descentOf(scenario, node)),
  );
}

function descentOfName(scenario: Scenario, name: NodeOf<"Identifier">): Descent {
  const { compiler, fn } = scenario;
  const binding = bindingOf(compiler, name);
  if (!binding || !contains(fn, binding)) return undefined;
  const fixed = writtenAs(compiler, name);
  if (fixed !== name) return descentOf(scenario, fixed);
  const written = writesTo(compiler, binding)
    .filter((write) => isRebinding(write) && write.node.end <= name.pos && scenario.canRun(write.node))
    .map(({ node }): Descent => {
      if (isAssignment(compiler, node) && ["=", "??=", "||="].includes(compiler.operatorOf(node)))
        return descentOf(scenario, node.right);
      return mentionsInput(scenario, node) ? "converts" : undefined;
    });
  return worstOf(descentOfDeclared(scenario, binding), ...written);
}

function descentOfDeclared(scenario: Scenario, binding: Node): Descent {
  const { compiler } = scenario;
  const root = rootDeclarationOf(compiler, binding);
  let whole: Descent = scenario.argumentFor(root)?.treatment;
  if (compiler.is(root, "VariableDeclaration")) {
    const loop = root.parent.parent;
    if (root.initializer) whole = descentOf(scenario, root.initializer);
    else if (compiler.is(loop, "ForOfStatement")) whole = partOf(scenario, descentOf(scenario, loop.expression), "");
  }
  if (compiler.is(binding.parent, "ArrayBindingPattern"))
    return andThen(whole, scenario.isObject ? "keeps" : "converts");
  return compiler.is(binding, "BindingElement")
    ? partOf(scenario, whole, textOfName(compiler, binding.propertyName ?? binding.name))
    : whole;
}

/** The call as its callee sees it, if that has a body. */
export function scenarioOfCall(scenario: Scenario, call: Call): Scenario | undefined {
  const { compiler } = scenario;
  const fn = onlyCalleeOf(compiler, call.expression);
  const written = call.arguments ?? [];
  if (!fn?.body || written.some((value) => compiler.is(value, "SpreadElement"))) return undefined;
  const args = written.map((value): Argument => ({
    treatment: worstOf(descentOf(scenario, value)),
    primitive: scenario.primitiveOf(value),
    constant: scenario.constantOf(value),
  }));
  return scenario.enter(fn, args);
}

function descentOfCall(scenario: Scenario, call: Call): Descent {
  const { compiler } = scenario;
  const callee = unwrap(compiler, call.expression);
  const args = call.arguments ?? [];
  if (neverReturns(compiler, call)) return "fails";
  const receiver = receiverOf(compiler, callee);
  const own = receiver && descentOf(scenario, receiver);
  const given = worstOf(own, ...args.map((value) => descentOfArgument(scenario, value)));
  // A call that is handed nothing of the input is read only to see whether it makes a failure.
  const inner =
    compiler.is(call, "CallExpression") && !isTreatment(own) && scenario.hasInput && scenarioOfCall(scenario, call);
  if (inner) return resultOf(inner);

  const name = accessedName(compiler, callee) ?? "";
  if (isTreatment(own)) {
    if (TIDYING_METHODS.has(name)) return andThen(own, "tidies");
    if (name === "toString" && args.length === 0) return own;
    if (["slice", "substring"].includes(name) && args[0]?.getText() === "0") return andThen(own, "reshapes");
  }
  const row = LIBRARY_TREATMENTS.find((candidate) => isLibraryFunction(compiler, callee, [candidate]));
  if (row?.treatment === "fails") return "fails";
  if (!given) return undefined;
  const schema = schemaAppliedBy(compiler, call);
  if (schema) return andThen(given, scenario.isObject ? "keeps" : treatmentOfSchema(compiler, schema));
  if (compiler.is(call, "NewExpression")) {
    if (compiler.propertyOf(compiler.typeOf(call), "stack")) return "fails";
    if (scenario.isObject) return given;
  }
  // What is done to the result of unseen code is as little known as that code.
  return given === "unseen" && row?.modules.includes("global") ? given : andThen(given, row?.treatment ?? "unseen");
}

/** A callback that reads the input may do anything with it, but `(code) => code === text` picks the same value. */
function descentOfArgument(scenario: Scenario, value: Expression): Descent {
  const { compiler } = scenario;
  if (!isFunction(compiler, value)) return descentOf(scenario, value);
  const { body, parameters } = value;
  const sides =
    compiler.is(body, "BinaryExpression") && compiler.operatorOf(body) === "===" ? [body.left, body.right] : [];
  if (sides.some((side) => side.getText() === parameters[0]?.name.getText()))
    return worstOf(...sides.map((side) => descentOf(scenario, side)));
  return mentionsInput(scenario, value) ? "unseen" : undefined;
}
