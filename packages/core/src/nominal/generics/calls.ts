import type { Compiler, Signature, Type } from "../../engine/compiler.ts";
import type { Expression, Generic } from "../../engine/nodes.ts";
import { declarationsBehind } from "../../syntax/scope.ts";
import { argumentsOf } from "../../syntax/tree.ts";
import { genericOf, type Instantiation } from "./instantiations.ts";

/** An instantiation, with what the checker says of it. */
export interface Call {
  readonly node: Instantiation;
  readonly callee: Expression;
  readonly signature: Signature;
  readonly declaration: Generic;
  /** The arguments; `undefined` where the function is only instantiated. */
  readonly values: readonly Expression[] | undefined;
  readonly result: Type;
}

export function resolve(compiler: Compiler, node: Instantiation): Call | undefined {
  const isCall = !compiler.is(node, "ExpressionWithTypeArguments");
  const signature = isCall ? compiler.signatureOf(node) : compiler.callSignaturesOf(compiler.typeOf(node))[0];
  const callee = genericOf(compiler, node);
  const declaration: Generic | undefined =
    signature && (compiler.declarationOfSignature(signature) ?? declarationsBehind(compiler, callee)[0]);
  if (!signature || !declaration) return undefined;
  const result = compiler.predicateOf(signature)?.type ?? compiler.returnTypeOf(signature);
  return { node, callee, signature, declaration, values: isCall ? argumentsOf(compiler, node) : undefined, result };
}
