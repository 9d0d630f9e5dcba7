import type { Compiler, Signature } from "../../engine/compiler.ts";
import type { FunctionNode, Node } from "../../engine/nodes.ts";
import { gainsOf } from "../../nominal/gains/gains.ts";
import { namedTemplateGains } from "../../nominal/gains/named.ts";
import { isGainedInService } from "../../nominal/gains/services.ts";
import { hidesGains, typeGains } from "../../nominal/gains/type-gains.ts";
import { nominalsFrom, nominalsWithin } from "../../nominal/identity/contents.ts";
import type { NominalType } from "../../nominal/identity/nominal-type.ts";
import { includesNominal, withoutNominals } from "../../nominal/identity/nominals.ts";
import { judgeClaim } from "../../proofs/conversions/guards.ts";
import { declaredName, isFunction, returnedExpressions } from "../../syntax/tree.ts";
import { useParser } from "../support/seal-wording.ts";
import { quote } from "../support/wording.ts";
import { convertedInput } from "./converted.ts";
import { forbidden, forgery, noteEndlessType, type RouteContext } from "./route.ts";

/** A guard or an assertion outside the owner must leave the decision to the owner's check. */
export function checkPredicates(context: RouteContext): void {
  const { analysis, compiler, file } = context;
  for (const predicate of compiler.nodesOf(file, "TypePredicate")) {
    const guard = predicate.parent;
    if (!predicate.type || !isFunction(compiler, guard)) continue;
    const body = guard.body ? guard : implementationOf(compiler, guard);
    const subject = guard.parameters.find(({ name }) => name.getText() === predicate.parameterName.getText());
    const source = compiler.typeOf(subject ?? guard.parent);
    const type = compiler.typeOf(predicate.type);
    const gained = [
      ...typeGains(analysis, source, type),
      ...namedTemplateGains(analysis, predicate.type, source),
    ].filter((claimed) => context.options.strict || !isGainedInService(analysis, source, type, claimed));
    const asserts = predicate.assertsModifier !== undefined;
    const parameter = subject && body?.parameters[guard.parameters.indexOf(subject)];
    // The owner may decide alone, but a parser that converts speaks of its output there too.
    const verdicts = gained.flatMap((claimed) =>
      body && claimed.parsedIn !== "anywhere"
        ? { claimed, verdict: judgeClaim(analysis, { guard: body, parameter, asserts, type, nominal: claimed }) }
        : [],
    );
    const nominal = forbidden(
      context,
      verdicts.flatMap(({ claimed, verdict }) => (verdict === "alone" ? claimed : [])),
    );
    const [converted] = verdicts.flatMap(({ claimed, verdict }) =>
      typeof verdict === "object" ? { claimed, verdict } : [],
    );
    if (!nominal && converted) {
      const claim = `This ${asserts ? "assertion" : "guard"} brands ${quote(predicate.parameterName)}`;
      context.report(convertedInput(analysis, predicate, converted.claimed, claim, converted.verdict));
      continue;
    }
    if (!nominal && hidesGains(analysis, source, type)) noteEndlessType(context, predicate);
    if (!nominal) continue;
    const claim = `This ${asserts ? "assertion" : "guard"} vouches for \`${nominal.name}\` in ${quote(predicate.parameterName)} on its own authority`;
    context.report(
      forgery(
        analysis,
        predicate,
        nominal,
        claim,
        useParser(analysis, nominal, { when: "inside it", at: predicate, given: source, shape: "guard" }),
      ),
    );
  }
}

/** The compiler barely compares an overload with its implementation, so the overload can promise anything. */
export function checkOverloads(context: RouteContext): void {
  const { analysis, compiler, file } = context;
  for (const overload of compiler.nodesOf(file, "FunctionDeclaration", "MethodDeclaration", "Constructor")) {
    const implementation = overload.body ? undefined : implementationOf(compiler, overload);
    const promised = implementation && compiler.signatureOfDeclaration(overload);
    const actual = implementation && compiler.signatureOfDeclaration(implementation);
    if (!promised || !actual) continue;
    const name = `\`${declaredName(compiler, overload) ?? "constructor"}\``;

    const returned = forbidden(context, unkeptPromises(context, promised, implementation));
    if (returned) {
      const claim = `This overload of ${name} promises \`${returned.name}\` although the body returns a raw value`;
      context.report(
        forgery(
          analysis,
          overload.type ?? overload,
          returned,
          claim,
          useParser(analysis, returned, { when: "in the body" }),
        ),
      );
    } else if (overload.type && hidesGains(analysis, compiler.returnTypeOf(actual), compiler.returnTypeOf(promised))) {
      noteEndlessType(context, overload.type);
    }
    const inputs = compiler.typesOfSymbols(compiler.parametersOf(actual));
    for (const [index, parameter] of overload.parameters.entries()) {
      const [given, input] = [compiler.typeOf(parameter), inputs[index]];
      const isRest = parameter.dotDotDotToken ?? implementation.parameters[index]?.dotDotDotToken;
      if (!input || isRest || !implementation.parameters[index]?.type) continue;
      const nominal = forbidden(context, typeGains(analysis, given, input));
      if (!nominal && hidesGains(analysis, given, input)) noteEndlessType(context, parameter);
      if (!nominal) continue;
      const claim = `This overload of ${name} takes a raw ${quote(parameter.name)} that the body treats as \`${nominal.name}\``;
      context.report(
        forgery(analysis, parameter, nominal, claim, useParser(analysis, nominal, { when: "in the body" })),
      );
    }
  }
}

function unkeptPromises(
  { analysis, compiler }: RouteContext,
  promised: Signature,
  implementation: FunctionNode,
): NominalType[] {
  if (compiler.is(implementation, "Constructor") || compiler.predicateOf(promised)) return [];
  const result = compiler.awaitedOf(compiler.returnTypeOf(promised));
  // What an overload is given it may pass back.
  const given = compiler
    .typesOfSymbols(compiler.parametersOf(promised))
    .flatMap((type) => nominalsFrom(analysis, type));
  const claimed = withoutNominals(nominalsWithin(analysis, result), given);
  if (claimed.length === 0) return [];
  const values = returnedExpressions(compiler, implementation);
  const raw = values.flatMap((value) => gainsOf(analysis, value, result)).map(({ nominal }) => nominal);
  // With several overloads, each `return` serves only some of them.
  const kept = values.flatMap((value) => nominalsWithin(analysis, compiler.typeOf(value)));
  return withoutNominals(claimed, kept).filter((nominal) => includesNominal(raw, nominal));
}

function implementationOf(compiler: Compiler, overload: FunctionNode): FunctionNode | undefined {
  const name = declaredName(compiler, overload);
  const isBody = (sibling: Node): sibling is FunctionNode =>
    sibling.pos > overload.pos &&
    isFunction(compiler, sibling) &&
    !!sibling.body &&
    compiler.kindOf(sibling) === compiler.kindOf(overload) &&
    declaredName(compiler, sibling) === name;
  return overload.getSourceFile().isDeclarationFile
    ? undefined
    : overload.parent.forEachChild((sibling) => (isBody(sibling) ? sibling : undefined));
}
