import type { Checker } from "./compiler.ts";

type Outline<T, S> = Pick<Checker<T, S>, "kindOfType" | "objectFormOf" | "partsOf" | "symbolOfType" | "targetOf">;

/**
 * Most objects cannot be called, and to hear that the checker must work out all their members. Instances of one
 * declaration are alike in this, so it is asked about the first of them only.
 */
export function createSignatureReader<T, S, Sig>(
  outline: Outline<T, S>,
  signaturesOf: (type: T) => readonly Sig[],
): (type: T) => readonly Sig[] {
  const callableByDeclaration = new Map<T | S, boolean>();

  function mayBeCallable(type: T): boolean {
    const kind = outline.kindOfType(type);
    if (kind === "union") return outline.partsOf(type).every(mayBeCallable);
    if (kind === "intersection") return outline.partsOf(type).some(mayBeCallable);
    if (kind !== "object") return kind === "type-parameter" || kind === "other";
    const form = outline.objectFormOf(type);
    if (form === "array" || form === "tuple" || form === "mapped") return false;
    const declaration = form === "anonymous" ? outline.symbolOfType(type) : outline.targetOf(type);
    if (!declaration) return true;
    let isCallable = callableByDeclaration.get(declaration);
    if (isCallable === undefined) callableByDeclaration.set(declaration, (isCallable = signaturesOf(type).length > 0));
    return isCallable;
  }

  return (type) => (mayBeCallable(type) ? signaturesOf(type) : []);
}
