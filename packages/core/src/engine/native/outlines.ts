import type { Symbol, Type } from "@typescript/native/sync";
import type { NativeSession } from "./session.ts";

/** What a type is made of, short of its members. The checker has all of it at hand. */
export interface Outline {
  readonly parts: readonly Type[];
  readonly symbol?: Symbol;
  readonly target?: Type;
  /** With the `this` type at the end, where the target has one. */
  readonly typeArguments: readonly Type[];
}

export interface Outlines {
  readonly of: (type: Type) => Outline;
  /** Notes types that have just come from the checker. */
  readonly expect: <Types extends readonly (Type | undefined)[]>(types: Types) => Types;
}

type Request = ReturnType<Type["getSymbol"]["gen"]> extends Generator<infer Ask> ? Generator<Ask> : never;

/** Nearly every type that we are given is taken apart soon, so the first such question is put for all that wait. */
export function createOutlines({ api, project: { checker }, sync: { TypeFlags } }: NativeSession): Outlines {
  const outlines = new Map<Type, Outline>();
  const waiting = new Set<Type>();
  const isComposite = (type: Type): boolean => (type.flags & (TypeFlags.Object | TypeFlags.UnionOrIntersection)) !== 0;

  function expect<Types extends readonly (Type | undefined)[]>(types: Types): Types {
    for (const type of types) if (type && isComposite(type) && !outlines.has(type)) waiting.add(type);
    return types;
  }

  function requestsFor(type: Type): Request[] {
    if (type.isUnionType() || type.isIntersectionType()) return [type.getTypes.gen()];
    if (!type.isTypeReference()) return [type.getSymbol.gen()];
    return [type.getSymbol.gen(), type.getTarget.gen(), checker.getTypeArguments.gen(type)];
  }

  function fetchWaiting(): void {
    const types = [...waiting];
    waiting.clear();
    const requests = types.map(requestsFor);
    const answers: unknown[] = api.batch(...requests.flat());
    let next = 0;
    for (const [index, type] of types.entries()) {
      const own = answers.slice(next, (next += requests[index]?.length ?? 0));
      // parseonce-trust: these are the API's own answers, in the order of the requests
      const [symbol, target, typeArguments = []] = own as [Symbol?, Type?, Type[]?];
      const isObject = type.isObjectType();
      outlines.set(
        type,
        isObject ? { parts: [type], symbol, target, typeArguments } : { parts: own[0] as Type[], typeArguments },
      );
    }
    for (const type of types)
      expect([...(outlines.get(type)?.parts ?? []), ...(outlines.get(type)?.typeArguments ?? [])]);
  }

  function of(type: Type): Outline {
    const known = outlines.get(type);
    if (known) return known;
    if (isComposite(type)) {
      waiting.add(type);
      fetchWaiting();
    } else outlines.set(type, { parts: [type], typeArguments: [] });
    return of(type);
  }

  return { of, expect };
}
