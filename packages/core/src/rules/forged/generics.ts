import type { Compiler, Type } from "../../engine/compiler.ts";
import type { Expression, Node, NodeOf } from "../../engine/nodes.ts";
import { isOnlyLookedUp } from "../../nominal/gains/lookups.ts";
import { isOnlyInService } from "../../nominal/gains/services.ts";
import { resolve } from "../../nominal/generics/calls.ts";
import { operandOfHelper } from "../../nominal/generics/cast-helpers.ts";
import { hidesPickedNominals, pickedNominals } from "../../nominal/generics/generics.ts";
import { genericOf, instantiationsIn, type Instantiation } from "../../nominal/generics/instantiations.ts";
import { remadeBy, remakingCallsIn } from "../../nominal/generics/remade.ts";
import { carrierOf } from "../../nominal/generics/results.ts";
import { nominalsWithin } from "../../nominal/identity/contents.ts";
import type { NominalType } from "../../nominal/identity/nominal-type.ts";
import { includesNominal, nominalsOf } from "../../nominal/identity/nominals.ts";
import { unwrap } from "../../syntax/tree.ts";
import { primitiveOf } from "../../syntax/types.ts";
import type { Report } from "../support/rule.ts";
import { useParser } from "../support/seal-wording.ts";
import { quote } from "../support/wording.ts";
import { forbidden, forgery, noteEndlessType, type RouteContext } from "./route.ts";

/** `expected` are the values whose place may tell the compiler which type to pick. */
export function checkGenerics(context: RouteContext, expected: readonly Expression[]): void {
  const { analysis, compiler, file } = context;
  const instantiations = instantiationsIn(compiler, file, expected);
  compiler.prefetch(
    "typeOf",
    instantiations.flatMap(({ typeArguments = [] }) => [...typeArguments]),
  );
  compiler.prefetch(
    "signatureOf",
    instantiations.filter(({ typeArguments }) => !typeArguments),
  );
  const reports = new Map<Node, Report | undefined>();
  for (const node of instantiations) {
    const report = judgePicking(context, node);
    reports.set(node, report);
    if (!report && hidesPickedNominals(analysis, node)) noteEndlessType(context, node);
  }
  for (const call of remakingCallsIn(compiler, file, expected))
    reports.set(call, reports.get(call) ?? judgeRemaking(context, call));
  for (const [node, report] of reports) if (report && !isMereKey(compiler, node as Expression)) context.report(report);
}

function judgePicking(context: RouteContext, node: Instantiation): Report | undefined {
  const { analysis, compiler } = context;
  const isData = (nominal: NominalType): boolean => {
    const named = (node.typeArguments ?? []).map(compiler.typeOf);
    const holders = named.filter((type) => includesNominal(nominalsWithin(analysis, type), nominal));
    return holders.length === 0 || !holders.every((type) => isOnlyInService(analysis, type, nominal));
  };
  const picked = pickedNominals(analysis, node).filter((nominal) => context.options.strict || isData(nominal));
  const forged = forgedAmong(context, node, picked);
  if (!forged) return undefined;
  const { nominal, wanted } = forged;
  const callee = quote(genericOf(compiler, node));
  const claim = `${callee} hands back whatever type its caller picks, without a check`;
  const call = resolve(compiler, node);
  const operand = call && operandOfHelper(compiler, call);
  const given = operand && wanted === call.result ? compiler.typeOf(unwrap(compiler, operand)) : undefined;
  const nextStep = useParser(analysis, nominal, { when: "on what comes back", at: node, given, wanted });
  return forgery(analysis, node, nominal, claim, `Ask it for the raw type. ${nextStep}`);
}

function judgeRemaking(context: RouteContext, call: NodeOf<"CallExpression" | "NewExpression">): Report | undefined {
  const { analysis, compiler } = context;
  const all = remadeBy(analysis, call);
  const forged = forgedAmong(
    context,
    call,
    all.map((one) => one.nominal),
  );
  const remade = all.find((one) => one.nominal === forged?.nominal);
  if (!forged || !remade) return undefined;
  const { nominal, wanted } = forged;
  if (remade.how === "taken") {
    const claim = `${quote(remade.maker)} may hand back a value that it was not given, cast to the type of one that it was`;
    const nextStep = useParser(analysis, nominal, { when: "on what comes back", at: call, wanted });
    return forgery(analysis, call, nominal, claim, `Ask it for the raw type. ${nextStep}`);
  }
  const base = primitiveOf(compiler, nominal.type);
  const given = base === "number" || base === "string" ? compiler.primitive(base) : undefined;
  const claim = `${quote(remade.maker)} computes a new value and gives it the type of its argument, without a check`;
  const nextStep = useParser(analysis, nominal, { when: "on the result", given, wanted });
  return forgery(analysis, call, nominal, claim, `Compute with the plain ${base ?? "type"}. ${nextStep}`);
}

/** The nominal type to name, and the whole type that a parser has to give where that is one layer of several. */
function forgedAmong(
  context: RouteContext,
  node: Instantiation,
  nominals: readonly NominalType[],
): { nominal: NominalType; wanted: Type | undefined } | undefined {
  const { analysis, compiler } = context;
  const nominal = forbidden(context, nominals);
  if (!nominal) return undefined;
  const wanted = [node, ...(node.typeArguments ?? [])]
    .map((root) => carrierOf(analysis, compiler.typeOf(root), nominal))
    .find(Boolean);
  const layers = wanted ? nominalsOf(analysis, wanted).filter((layer) => nominals.includes(layer)) : [];
  return { nominal: forbidden(context, layers, wanted) ?? nominal, wanted };
}

/** `stock.has(param<Sku>("sku"))`. The answer of a guard is no key, even where it is compared. */
function isMereKey(compiler: Compiler, call: Expression): boolean {
  const value = compiler.is(call.parent, "AwaitExpression") ? call.parent : call;
  const primitive = primitiveOf(compiler, compiler.typeOf(value));
  return primitive !== undefined && primitive !== "boolean" && isOnlyLookedUp(compiler, value);
}
