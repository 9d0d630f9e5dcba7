import type { Analysis } from "../../analysis.ts";
import { memoized } from "../../common/memo.ts";
import type { Compiler, Type } from "../../engine/compiler.ts";
import type { Expression, FunctionNode, Node } from "../../engine/nodes.ts";
import { run } from "../../evaluate/run.ts";
import { Schema } from "../../evaluate/schemas/schema.ts";
import { TIDYING_METHODS } from "../../evaluate/tidying.ts";
import { Closure, isPrimitive, type RuntimeValue } from "../../evaluate/values.ts";
import { leavesOf } from "../../nominal/gains/slots.ts";
import type { NominalType, Parser } from "../../nominal/identity/nominal-type.ts";
import { includesNominal, nominalsOf, withoutNominals } from "../../nominal/identity/nominals.ts";
import { parsersOf, yieldsOf } from "../../nominal/identity/parsers.ts";
import { schemaOutputOf } from "../../nominal/identity/schemas.ts";
import { bindingOf } from "../../syntax/scope.ts";
import { accessedName, isCast, receiverOf, returnedExpressions, unwrap, walkBody } from "../../syntax/tree.ts";
import { apparent, isList, presentMembers, primitiveOf } from "../../syntax/types.ts";
import { parserValueOf } from "./outcome.ts";

/** A parser that has a say on the constants that are cast to its type. */
export interface Voter {
  readonly parser: Parser;
  /** Whether the type of its parameter lets it be given a value. */
  readonly takes: (value: RuntimeValue) => boolean;
  /** It builds its result from something else, as `colorNamed("red")` does, so a refusal says nothing of the result. */
  readonly converts: boolean;
  /** Further, optional arguments may let more through. */
  readonly hasOptions: boolean;
}

const KEEPS_RECEIVER = new Set([...TIDYING_METHODS, "replace", "replaceAll", "toString"]);
const PASSES_ON = /^(?:parse\w*|safeParse|freeze|round|floor|ceil|trunc|min|max|ok|right|some|succeed)$/;
const PAYLOAD = /^(?:value|data|output|href)$/;

/** The parsers that take one value: those of the type itself before those of a narrower one, then the exported. */
export const votersOf = memoized((analysis: Analysis, nominal: NominalType): readonly Voter[] => {
  const voters = parsersOf(analysis, nominal)
    .filter(({ isUnchecked }) => !isUnchecked)
    .flatMap((parser) => asVoter(analysis, nominal, parser) ?? []);
  const exact = voters.filter(({ parser }) => !addsLayers(analysis, nominal, parser));
  const eligible = exact.length > 0 ? exact : voters.map((voter) => ({ ...voter, converts: true }));
  const exported = eligible.filter(({ parser }) => parser.isExported);
  return exported.length > 0 ? exported : eligible;
});

/** `parseWorkEmail` makes an `Email` too, and refuses most of them. */
function addsLayers(analysis: Analysis, nominal: NominalType, { declaration }: Parser): boolean {
  const { compiler } = analysis;
  const type = compiler.typeOf(declaration);
  const output = schemaOutputOf(compiler, type);
  const results = compiler.callSignaturesOf(type).flatMap((signature) => yieldsOf(compiler, signature));
  return (output ? [output] : results.map((result) => result.type))
    .filter((result) => includesNominal(nominalsOf(analysis, result), nominal))
    .every((result) => hasOtherLayers(analysis, nominal, result));
}

function hasOtherLayers(analysis: Analysis, nominal: NominalType, type: Type): boolean {
  return withoutNominals(nominalsOf(analysis, type), [nominal, ...nominalsOf(analysis, nominal.type)]).length > 0;
}

function asVoter(analysis: Analysis, nominal: NominalType, parser: Parser): Voter | undefined {
  const { compiler } = analysis;
  const value = run(compiler, (machine) => parserValueOf(machine, parser.declaration));
  if (parser.shape === "schema") {
    const steps = value instanceof Schema ? value.steps : [];
    const [first] = steps;
    const converts = steps.some(
      (step) =>
        step.kind === "transform" &&
        !(
          step.fn instanceof Closure &&
          returnedExpressions(compiler, step.fn.node).every((result) => isTidiedInput(compiler, result))
        ),
    );
    const takes = (given: RuntimeValue): boolean => first?.kind !== "type" || first.type === typeof given;
    return { parser, takes, converts, hasOptions: false };
  }

  const [signature] = compiler.callSignaturesOf(compiler.typeOf(parser.declaration));
  const [input, ...others] = signature ? compiler.parametersOf(signature) : [];
  const isOptional = (declaration: Node): boolean =>
    compiler.is(declaration, "Parameter") &&
    (compiler.hasQuestionMark(declaration) || !!declaration.initializer || !!declaration.dotDotDotToken);
  if (!input || !others.every((other) => compiler.declarationsOf(other).every(isOptional))) return undefined;
  const members = presentMembers(compiler, apparent(compiler, compiler.typeOfSymbol(input))).filter(
    // A parser of some other sealed type leaves the checks of that one out.
    (member) => !hasOtherLayers(analysis, nominal, member),
  );
  return {
    parser,
    takes: (given) => members.some((member) => admits(compiler, member, given)),
    converts:
      parser.shape !== "guard" &&
      parser.shape !== "assertion" &&
      value instanceof Closure &&
      convertsInput(analysis, nominal, value.node),
    hasOptions: others.length > 0,
  };
}

function admits(compiler: Compiler, type: Type, value: RuntimeValue): boolean {
  const kind = compiler.kindOfType(type);
  if (kind === "any" || kind === "unknown" || kind === "type-parameter") return true;
  if (kind === "literal") return compiler.literalValueOf(type) === value;
  const primitive = primitiveOf(compiler, type);
  if (primitive) return kind !== "template" && typeof value === primitive;
  return !isPrimitive(value) && compiler.partsOf(type).some((part) => isList(compiler, part)) === Array.isArray(value);
}

/** Whether what a function casts to the type, or else what it returns, is never its own input. */
function convertsInput(analysis: Analysis, nominal: NominalType, fn: FunctionNode): boolean {
  const { compiler } = analysis;
  const casts: Expression[] = [];
  walkBody(compiler, fn, (node) => {
    if (isCast(compiler, node) && includesNominal(nominalsOf(analysis, compiler.typeOf(node)), nominal))
      casts.push(node);
  });
  const results = casts.length > 0 ? casts : returnedExpressions(compiler, fn);
  return !results.some((result) => isTidiedInput(compiler, result));
}

/** Whether an expression is a parameter, perhaps trimmed, recased or put through a helper. */
function isTidiedInput(compiler: Compiler, expression: Expression): boolean {
  const reached = new Set([expression]);
  for (const node of reached) {
    const binding = compiler.is(node, "Identifier") ? bindingOf(compiler, node) : undefined;
    if (compiler.is(binding, "Parameter")) return true;
    const sources = compiler.is(binding, "VariableDeclaration") ? [binding.initializer] : sourcesOf(compiler, node);
    for (const source of sources) if (source) reached.add(source);
  }
  return false;
}

/** The expressions of which a value is only a tidier or a wrapped form. */
function sourcesOf(compiler: Compiler, expression: Expression): readonly (Expression | undefined)[] {
  const { is } = compiler;
  const node = unwrap(compiler, expression);
  if (node !== expression) return [node];
  if (is(node, "PropertyAccessExpression")) return PAYLOAD.test(node.name.text) ? [node.expression] : [];
  if (!is(node, "CallExpression", "NewExpression")) return leavesOf(compiler, node);
  const name = accessedName(compiler, node.expression) ?? "";
  if (KEEPS_RECEIVER.has(name) && receiverOf(compiler, node.expression)) return [receiverOf(compiler, node.expression)];
  return is(node.expression, "Identifier") || PASSES_ON.test(name) ? (node.arguments ?? []) : [];
}
