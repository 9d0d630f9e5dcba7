import { SUBSCRIBING_METHODS } from "../../catalogue/seal.ts";
import type { Compiler, Signature, Type } from "../../engine/compiler.ts";
import type { Expression, NodeOf } from "../../engine/nodes.ts";
import { wideTypeOf } from "../../nominal/gains/loose.ts";
import {
  COMPARES_ELEMENTS,
  fillingOf,
  nominalsLostByTypings,
  VISITS_ELEMENTS,
} from "../../nominal/gains/provenance.ts";
import { anyGains, hidesGains } from "../../nominal/gains/type-gains.ts";
import { holdsAny } from "../../nominal/identity/contents.ts";
import { isListed, isOwnCallee } from "../../nominal/identity/library-calls.ts";
import { withoutNominals } from "../../nominal/identity/nominals.ts";
import { accessedName, isFunction, receiverOf } from "../../syntax/tree.ts";
import { isCallable, isList, presentMembers, primitiveOf } from "../../syntax/types.ts";
import { useParser } from "../support/seal-wording.ts";
import { quote } from "../support/wording.ts";
import { forbidden, forgery, noteEndlessType, type RouteContext } from "./route.ts";

type Call = NodeOf<"CallExpression" | "NewExpression">;

const DATA_VISITORS = [...VISITS_ELEMENTS, ...COMPARES_ELEMENTS, "reduce*", "then"];

/** `any` also enters through the parameters of a callback: `response.json().then((user: User) => …)`. */
export function checkCallbacks(context: RouteContext, values: readonly Expression[]): void {
  const { compiler } = context;
  const callbacks = values.filter(
    (value) =>
      compiler.is(value.parent, "CallExpression", "NewExpression") &&
      !compiler.is(value, "NewExpression") &&
      (isFunction(compiler, value) || isCallable(compiler, wideTypeOf(compiler, value))),
  );
  compiler.prefetch("typeOf", callbacks);
  compiler.prefetch("contextualTypeOf", callbacks);
  for (const callback of callbacks) checkCallback(context, callback, callback.parent as Call);
}

function checkCallback(context: RouteContext, callback: Expression, call: Call): void {
  const { analysis, compiler } = context;
  const type = compiler.typeOf(callback);
  const [own] = compiler.kindOfType(type) === "object" ? compiler.callSignaturesOf(type) : [];
  const taken = own ? compiler.typesOfSymbols(compiler.parametersOf(own)) : [];
  const expected = taken.length > 0 ? compiler.contextualTypeOf(callback) : undefined;
  if (!expected || expected === type) return;

  const isUntypedCall =
    compiler.kindOfType(expected) === "any" && compiler.kindOfType(compiler.typeOf(call.expression)) === "any";
  if (isUntypedCall && !context.options.strict && !readsData(compiler, call)) return;
  const [caller] = presentMembers(compiler, expected).flatMap((member) => compiler.callSignaturesOf(member));
  const given = caller ? compiler.parametersOf(caller) : [];
  for (const [index, wanted] of taken.entries()) {
    const symbol = given[index] ?? given.at(-1);
    let source = isUntypedCall ? expected : symbol && compiler.typeOfSymbol(symbol);
    if (!source || !holdsAny(compiler, source)) continue;
    const [declaration] = symbol ? compiler.declarationsOf(symbol) : [];
    if (compiler.is(declaration, "Parameter") && declaration.dotDotDotToken) {
      // `(...args: any[]) => any` mostly means "some function", and says nothing of what it will be given.
      if (!caller || !isSubscription(compiler, call, callback, caller)) return;
      const elements: readonly Type[] = isList(compiler, source) ? compiler.typeArgumentsOf(source) : [];
      source = elements[index - given.length + 1] ?? elements.at(-1) ?? source;
    } else if (!isUntypedCall && index >= given.length) return;

    const receiver = receiverOf(compiler, call.expression);
    const gained = isFreshAccumulator(context, call, index) ? [] : anyGains(analysis, source, wanted);
    const nominal = forbidden(
      context,
      withoutNominals(gained, receiver && gained.length > 0 ? nominalsLostByTypings(analysis, receiver) : []),
    );
    if (!nominal && hidesGains(analysis, source, wanted)) noteEndlessType(context, callback);
    if (!nominal) continue;
    const parameter = isFunction(compiler, callback) ? callback.parameters[index] : undefined;
    const claim = `${quote(parameter?.name ?? callback)} is handed \`any\`, which passes unchecked for \`${nominal.name}\``;
    context.report(
      forgery(
        analysis,
        parameter ?? callback,
        nominal,
        claim,
        `Take it as \`unknown\`. ${useParser(analysis, nominal, { when: "first", at: callback, wanted })}`,
      ),
    );
    return;
  }
}

/** The methods of lists and promises hand a callback what the untyped value holds. Any other may only keep it. */
function readsData(compiler: Compiler, call: Call): boolean {
  return isListed(accessedName(compiler, call.expression), DATA_VISITORS);
}

/**
 * Whether a callback is a listener, which gets whatever is sent. A library's method goes by its name. The project's own
 * takes the name of an event first, or else has no use for the listener's result and hands back no wrapper of it.
 */
function isSubscription(compiler: Compiler, call: Call, callback: Expression, expected: Signature): boolean {
  if (!isOwnCallee(compiler, call.expression))
    return isListed(accessedName(compiler, call.expression), SUBSCRIBING_METHODS);
  const [first] = call.arguments ?? [];
  const key = first && first !== callback ? primitiveOf(compiler, compiler.typeOf(first)) : undefined;
  const isWrapper = compiler
    .callSignaturesOf(compiler.typeOf(call))
    .some((signature) => compiler.parametersOf(signature).length > 0);
  return (
    !isWrapper &&
    (key === "string" || key === "symbol" || compiler.kindOfType(compiler.returnTypeOf(expected)) === "void")
  );
}

function isFreshAccumulator({ compiler }: RouteContext, call: Expression, index: number): boolean {
  return index === 0 && fillingOf(compiler, call) !== undefined;
}
