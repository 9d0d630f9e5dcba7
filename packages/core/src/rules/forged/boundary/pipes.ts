// What is left of a decorated parameter's claims after its pipes, and after the decorators of its class.

import type { Analysis } from "../../../analysis.ts";
import { classAround, lineOf } from "../../../calls/classes.ts";
import { isOwnSource } from "../../../calls/declarations.ts";
import { PIPE_DECORATORS } from "../../../catalogue/typed-claims.ts";
import type { Compiler, Type } from "../../../engine/compiler.ts";
import type { ClassNode, Node, NodeOf } from "../../../engine/nodes.ts";
import { decoratorsOf } from "../../../flow/sinks/untyped-receivers.ts";
import { isLibraryFunction } from "../../../nominal/identity/library-calls.ts";
import { includesNominal } from "../../../nominal/identity/nominals.ts";
import { baseOf } from "../../../syntax/tree.ts";
import { claimsIn, valuesIn, type Claim } from "./claims.ts";
import { suppliesParser } from "./parsing.ts";

/** Whether a pipe of the parameter, its method or its class parses what is claimed. */
export function isPiped(
  analysis: Analysis,
  parameter: Node,
  decorator: NodeOf<"CallExpression">,
  claim: Claim,
): boolean {
  const { compiler } = analysis;
  const shared = [parameter.parent, classAround(compiler, parameter)]
    .flatMap((holder) => (holder ? decoratorsOf(compiler, holder) : []))
    .filter(({ expression }) => isLibraryFunction(compiler, expression, PIPE_DECORATORS));
  return [decorator, ...shared].some((call) => call.arguments.some((pipe) => suppliesParser(analysis, pipe, claim)));
}

/** Whether the class that describes a body has a parser for a claim, at each place where it holds that type. */
export function isParsedByClass(analysis: Analysis, type: Type, claim: Claim): boolean {
  const { compiler } = analysis;
  const seen = new Set<Node>();
  const isParsed = (holder: Type, inner: Claim): boolean => {
    const { nominal, field } = inner;
    const members = (field ? compiler.declarationsOf(field) : []).filter((node) =>
      compiler.is(node.parent, "ClassDeclaration"),
    );
    if (!field || members.length === 0) {
      // As in `class OrderDto extends createZodDto(Order) {}`.
      const bases = classesOf(compiler, holder).flatMap((declaration) => baseOf(compiler, declaration) ?? []);
      return bases.some((base) => suppliesParser(analysis, base, inner));
    }
    if (members.every((member) => seen.has(member))) return true;
    for (const member of members) seen.add(member);
    const decorators = members.flatMap((member) => decoratorsOf(compiler, member));
    if (decorators.some((decorator) => suppliesParser(analysis, decorator, { nominal }))) return true;
    const held = compiler.typeOfSymbol(field);
    return claimsIn(analysis, held)
      .filter((other) => includesNominal([other.nominal], nominal))
      .every((other) => isParsed(held, other));
  };
  return isParsed(type, claim);
}

function classesOf(compiler: Compiler, type: Type): ClassNode[] {
  return valuesIn(compiler, type)
    .flatMap((value) => compiler.symbolOfType(value) ?? [])
    .flatMap(compiler.declarationsOf)
    .filter((declaration) => compiler.is(declaration, "ClassDeclaration"))
    .flatMap((declaration) => (isOwnSource(compiler, declaration) ? lineOf(compiler, declaration) : []));
}
