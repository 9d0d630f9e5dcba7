import type { Invocation } from "../../calls/invocations.ts";
import { modulesOf } from "../../calls/modules.ts";
import { isExport, nameOfOrigin, originOf } from "../../calls/origins.ts";
import { memoized, oncePer } from "../../common/memo.ts";
import type { Compiler } from "../../engine/compiler.ts";
import type { Expression } from "../../engine/nodes.ts";
import { declarationsBehind } from "../../syntax/scope.ts";
import { accessedName, declaredName, receiverOf } from "../../syntax/tree.ts";
import type { Flow } from "../domain/flow.ts";
import type { Value } from "../domain/value.ts";
import { allArguments, argumentValue } from "../transfer/invocations.ts";
import { FUNCTIONS } from "./functions.ts";
import { METHODS } from "./methods.ts";

/** A call of the platform, as its model sees it. Values are worked out only when the model asks for them. */
export interface BuiltinCall {
  readonly flow: Flow;
  readonly invocation: Invocation;
  readonly owner: string;
  readonly receiver: () => Value;
  readonly argument: (index: number) => Value;
  /** All arguments from an index on, as one value. */
  readonly given: (from?: number) => Value;
}

export type Model = (call: BuiltinCall) => Value | undefined;

/** A key lists several names, with spaces between them. */
export type Models = Readonly<Record<string, Model>>;

const byName = oncePer(
  (models: Models): ReadonlyMap<string, Model> =>
    new Map(Object.entries(models).flatMap(([names, model]) => names.split(" ").map((name) => [name, model]))),
);

/** The result of a string, array, object, path or URL operation. */
export function resultOfBuiltin(flow: Flow, invocation: Invocation): Value | undefined {
  const { compiler } = flow;
  const { callee } = invocation;
  const origin = originOf(compiler, callee);
  const name =
    origin &&
    isExport(origin) &&
    (origin.module === "global" ? origin.path.join(".") : `${origin.module.split("/")[0]}.${nameOfOrigin(origin)}`);
  const modelled = name ? (byName(FUNCTIONS).get(name) ?? byName(FUNCTIONS).get(name.replace(/\w+$/, "*"))) : undefined;
  const method = modelled ? undefined : byName(METHODS).get(accessedName(compiler, callee) ?? "");
  const owner = method && builtinOwnerOf(compiler, callee);
  const model = modelled ?? (owner === undefined ? undefined : method);
  return model?.({
    flow,
    invocation,
    owner: owner ?? "",
    receiver: () => argumentValue(flow, invocation, -1),
    argument: (index) => argumentValue(flow, invocation, index),
    given: (from) => allArguments(flow, invocation, from),
  });
}

const OWNERS =
  /^(?:Readonly|Weak)?(Array|ArrayConstructor|String|Map|Set|Promise|RegExp|Number|Date|Object|URL|URLSearchParams|Buffer)(?:Like)?$/;

/** The standard class that declares a method, or `any` where the receiver has no type and only the name can tell. */
export const builtinOwnerOf = memoized((compiler: Compiler, callee: Expression): string | undefined => {
  if (!receiverOf(compiler, callee)) return undefined;
  const declarations = declarationsBehind(compiler, callee);
  if (declarations.length === 0) return isFunctionOfModule(compiler, callee) ? undefined : "any";
  const owners = declarations.flatMap((declaration) => {
    const isPlatform = modulesOf(compiler, declaration.getSourceFile().fileName).includes("global");
    return (isPlatform ? OWNERS.exec(declaredName(compiler, declaration.parent) ?? "")?.[1] : undefined) ?? [];
  });
  return owners.sort()[0];
});

/** The `trim` of `validator.trim(text)` is a package's function, and no method of a string. */
function isFunctionOfModule(compiler: Compiler, callee: Expression): boolean {
  const origin = originOf(compiler, callee);
  return origin !== undefined && origin.module !== "global" && origin.path.length === 1;
}
