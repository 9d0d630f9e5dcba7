import type { Analysis } from "../../analysis.ts";
import { SCHEMA_VERBS } from "../../catalogue/schema-verbs.ts";
import type { Compiler } from "../../engine/compiler.ts";
import type { Expression, Node, NodeOf, SourceFile } from "../../engine/nodes.ts";
import { walk } from "../../engine/walk.ts";
import { constantOf, fixedValueOf, type Constant } from "../../evaluate/run.ts";
import type { NominalType, Parser } from "../../nominal/identity/nominal-type.ts";
import { parserDeclaredBy } from "../../nominal/identity/parsers.ts";
import { packageOf } from "../../syntax/packages.ts";
import { bindingOf, declarationsBehind, isReference } from "../../syntax/scope.ts";
import { accessedName, calleeOf, enclosingFunction, isFunction, receiverOf, unwrap } from "../../syntax/tree.ts";

/** A call of an owner's parser with nothing but constants. */
export interface ConstantCall {
  readonly parser: Parser;
  readonly nominal: NominalType;
  /** The argument that is parsed. */
  readonly input: Expression;
  readonly constants: readonly Constant[];
}

type Call = NodeOf<"CallExpression">;

export function constantCallsIn(analysis: Analysis, file: SourceFile): ConstantCall[] {
  const { compiler } = analysis;
  const candidates = compiler.nodesOf(file, "CallExpression").flatMap((call) => readingsOf(compiler, call));
  compiler.prefetch(
    "symbolOf",
    candidates.map(({ target }) => nameIn(compiler, target)),
  );
  return candidates.flatMap(({ call, target, inputs, isSchema }) => {
    const [input] = inputs;
    const declaration =
      originOf(compiler, nameIn(compiler, target)) === "project" ? declarationsBehind(compiler, target)[0] : undefined;
    const parsed = declaration && parserDeclaredBy(analysis, declaration);
    if (!input || !parsed || (parsed.parser.shape === "schema") !== isSchema) return [];
    if (target === call.arguments[0] && !isSchemaLibrary(compiler, call)) return [];
    // An inherited static method may read what the subclass overrides.
    if (compiler.is(declaration.parent, "ClassDeclaration") && !fixedValueOf(compiler, target)) return [];
    const constants = inputs.flatMap((argument) => constantOf(compiler, argument) ?? []);
    return constants.length === inputs.length ? [{ ...parsed, input, constants }] : [];
  });
}

/** What may be the parser in a call: `f` in `f(x)`, and `schema` in `schema.parse(x)` and `parse(schema, x)`. */
function readingsOf(
  compiler: Compiler,
  call: Call,
): { call: Call; target: Expression; inputs: readonly Expression[]; isSchema: boolean }[] {
  const [first, second] = call.arguments;
  if (!first) return [];
  const callee = calleeOf(compiler, call);
  const receiver = receiverOf(compiler, callee);
  const readings = [{ call, target: callee, inputs: [...call.arguments], isSchema: false }];
  if (SCHEMA_VERBS.get(accessedName(compiler, callee)?.replace(/Async$/, "") ?? "")?.isModelled) {
    if (receiver) readings.push({ call, target: receiver, inputs: [first], isSchema: true });
    if (second) readings.push({ call, target: first, inputs: [second], isSchema: true });
  }
  return readings.filter(
    ({ target, inputs }) => isStaticName(compiler, target) && inputs.every((input) => mayBeConstant(compiler, input)),
  );
}

/** Syntax alone rules out most arguments, and spares the checker. */
export function mayBeConstant(compiler: Compiler, expression: Expression): boolean {
  const { is } = compiler;
  const sources = new Set<Node>([expression]);
  const varies = (node: Node): boolean => {
    if (is(node, "ThisKeyword", "AwaitExpression", "JsxElement", "JsxSelfClosingElement")) return true;
    const binding = is(node, "Identifier") && isReference(compiler, node) ? bindingOf(compiler, node) : undefined;
    if (!is(binding, "Parameter", "VariableDeclaration", "BindingElement")) return false;
    if (compiler.variableKindOf(binding) !== "const") return true;
    if (enclosingFunction(compiler, binding))
      sources.add(is(binding, "BindingElement") ? binding.parent.parent : binding);
    return false;
  };
  let isPossible = !isFunction(compiler, expression);
  for (const source of sources) {
    walk(source, (node) => ((isPossible &&= !varies(node)) && !isFunction(compiler, node) ? undefined : "skip"));
  }
  return isPossible;
}

/** A parser is a module's own member, so its name starts at an import or at a top-level declaration. */
export function isStaticName(compiler: Compiler, expression: Expression): boolean {
  let root = unwrap(compiler, expression);
  while (compiler.is(root, "PropertyAccessExpression")) root = root.expression;
  const binding = compiler.is(root, "Identifier") ? bindingOf(compiler, root) : undefined;
  return !!binding && !enclosingFunction(compiler, binding);
}

function nameIn(compiler: Compiler, expression: Expression): Node {
  const node = unwrap(compiler, expression);
  return compiler.is(node, "PropertyAccessExpression") ? node.name : node;
}

function fileBehind(compiler: Compiler, name: Node): string | undefined {
  const symbol = compiler.symbolOf(name);
  return symbol && compiler.fileNameOf(symbol);
}

function originOf(compiler: Compiler, name: Node): string | undefined {
  const fileName = fileBehind(compiler, name);
  return fileName && compiler.originOf(fileName);
}

function isSchemaLibrary(compiler: Compiler, call: Call): boolean {
  return /^(?:valibot|zod\d*)$/.test(packageOf(fileBehind(compiler, nameIn(compiler, call.expression)) ?? "") ?? "");
}
