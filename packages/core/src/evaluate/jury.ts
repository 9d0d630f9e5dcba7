import type { Analysis } from "../analysis.ts";
import type { Compiler, Type } from "../compiler/compiler.ts";
import { memoized } from "../compiler/memo.ts";
import type { Expression, FunctionNode, Node } from "../compiler/nodes.ts";
import { bindingOf } from "../compiler/scope.ts";
import { accessedName, isCast, receiverOf, returnedExpressions, unwrap, walkBody } from "../compiler/tree.ts";
import { apparent, isList, presentMembers, primitiveOf } from "../compiler/types.ts";
import type { NominalType, Parser } from "../nominal/nominal-type.ts";
import { includesNominal, nominalsOf, withoutNominals } from "../nominal/nominals.ts";
import { parsersOf } from "../nominal/parsers.ts";
import { parserValueOf } from "./outcome.ts";
import { run } from "./run.ts";
import { Schema } from "./schemas/schema.ts";
import { Closure, isPrimitive, type Value } from "./values.ts";

/** A parser that has a say on the constants that are cast to its type. */
export interface Juror {
  readonly parser: Parser;
  /** Whether the type of its parameter lets it be given a value. */
  readonly takes: (value: Value) => boolean;
  /** It builds its result from something else, as `colorNamed("red")` does, so a refusal says nothing of the result. */
  readonly converts: boolean;
  /** Further, optional arguments may let more through. */
  readonly hasOptions: boolean;
}

const TIDIES = /^(?:trim\w*|to(?:Locale)?(?:Lower|Upper)Case|normalize|replace(?:All)?|toString)$/;
const MOST_HOPS = 12;

/** The exported parsers that take one value, or the private ones if none is exported. */
export const jurorsOf = memoized((analysis: Analysis, nominal: NominalType): readonly Juror[] => {
  const jurors = parsersOf(analysis, nominal)
    .filter(({ isUnchecked }) => !isUnchecked)
    .flatMap((parser) => asJuror(analysis, nominal, parser) ?? []);
  const exported = jurors.filter(({ parser }) => parser.isExported);
  return exported.length > 0 ? exported : jurors;
});

function asJuror(analysis: Analysis, nominal: NominalType, parser: Parser): Juror | undefined {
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
    const takes = (given: Value): boolean => first?.kind !== "type" || first.type === typeof given;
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
    (member) => withoutNominals(nominalsOf(analysis, member), nominalsOf(analysis, nominal.type)).length === 0,
  );
  return {
    parser,
    takes: (given) => members.some((member) => admits(compiler, member, given)),
    converts: value instanceof Closure && convertsInput(analysis, nominal, value.node),
    hasOptions: others.length > 0,
  };
}

function admits(compiler: Compiler, type: Type, value: Value): boolean {
  const kind = compiler.kindOfType(type);
  if (kind === "any" || kind === "unknown" || kind === "type-parameter") return true;
  if (kind === "literal") return compiler.literalValueOf(type) === value;
  const primitive = primitiveOf(compiler, type);
  if (primitive) return kind !== "template" && typeof value === primitive;
  return !isPrimitive(value) && compiler.partsOf(type).some((part) => isList(compiler, part)) === Array.isArray(value);
}

/** Whether a function casts to the type, and never its own input. */
function convertsInput(analysis: Analysis, nominal: NominalType, fn: FunctionNode): boolean {
  const { compiler } = analysis;
  const casts: Expression[] = [];
  walkBody(compiler, fn, (node) => {
    if (isCast(compiler, node) && includesNominal(nominalsOf(analysis, compiler.typeOf(node)), nominal))
      casts.push(node);
  });
  return casts.length > 0 && !casts.some((cast) => isTidiedInput(compiler, cast));
}

/** Whether an expression is a parameter, perhaps trimmed, recased or put through a helper. */
function isTidiedInput(compiler: Compiler, expression: Expression): boolean {
  const { is } = compiler;
  let next: Expression | undefined = expression;
  for (let hops = 0; next && hops < MOST_HOPS; hops++) {
    const node = unwrap(compiler, next);
    if (is(node, "Identifier")) {
      const binding = bindingOf(compiler, node);
      if (is(binding, "Parameter")) return true;
      next = is(binding, "VariableDeclaration") ? binding.initializer : undefined;
    } else if (is(node, "CallExpression")) {
      const name = accessedName(compiler, node.expression) ?? "";
      const isHelper =
        is(node.expression, "Identifier") || /^(?:parse|parseInt|parseFloat|freeze|round|floor|ceil|trunc)$/.test(name);
      next = TIDIES.test(name) ? receiverOf(compiler, node.expression) : isHelper ? node.arguments[0] : undefined;
    } else {
      return is(node, "ObjectLiteralExpression", "ArrayLiteralExpression");
    }
  }
  return false;
}
