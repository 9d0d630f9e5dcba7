// Two files can declare one brand. Each declaration is then reported, and is kept out of what is known of the other.

import { posix } from "node:path";
import type { Compiler, Type } from "../../engine/compiler.ts";
import type { SourceFile } from "../../engine/nodes.ts";
import type { Binding } from "./bindings.ts";
import { brandsOf, type Brand } from "./brands.ts";
import { isImported } from "./searches.ts";

/** Whether another file declares a type that passes for this one, and the other way round. */
export function isRivalOf(compiler: Compiler, one: Binding, other: Binding): boolean {
  const [file, otherFile] = [one.declaration.getSourceFile(), other.declaration.getSourceFile()];
  if (!other.isDeclared || !other.isBare !== !one.isBare || file === otherFile) return false;
  const stemOf = ({ fileName }: SourceFile): string => posix.basename(fileName).replace(/(?:\.d)?\.[cm]?tsx?$/, "");
  const isCopy = stemOf(file) === stemOf(otherFile) || compiler.is(other.declaration, "VariableDeclaration");
  // Declaration emit copies a brand; it does not declare a second one.
  if (isEmitted(compiler, otherFile) && isCopy) return false;
  const idsOf = ({ type }: Binding): string =>
    brandsOf(compiler, type)
      .map(({ id }) => id)
      .sort()
      .join();
  return (
    idsOf(one) === idsOf(other) &&
    compiler.isAssignable(one.type, other.type) &&
    compiler.isAssignable(other.type, one.type)
  );
}

function isEmitted(compiler: Compiler, file: SourceFile): boolean {
  return file.isDeclarationFile && compiler.originOf(file.fileName) === "project";
}

/**
 * The declarations that own a type together with this one. A rival does only where a value may as well be the rival's:
 * two schemas with one tag give the very same type, and then only an import shows which of them is in use.
 */
export function coOwnersOf(compiler: Compiler, own: Binding, bindings: readonly Binding[]): Binding[] {
  const isInUse = ({ declaration }: Binding): boolean => isImported(compiler, declaration.getSourceFile());
  return bindings.filter((other) => {
    if (!isRivalOf(compiler, own, other) || !isRivalOf(compiler, other, own)) return true;
    return other.type === own.type && (isInUse(other) || !isInUse(own));
  });
}

/** Of several declarations with one tag, the one that the type was most likely written as. */
export function closestBinding(
  compiler: Compiler,
  bindings: readonly Binding[],
  brand: Brand,
  type: Type,
): Binding | undefined {
  if (bindings.length < 2) return bindings[0];
  const alias = compiler.aliasOf(type);
  const written = alias ? compiler.declarationsOf(alias.symbol) : [];
  const ids = brandsOf(compiler, type).map(({ id }) => id);
  const fitOf = (binding: Binding): number => {
    const brands = brandsOf(compiler, binding.type);
    return brands.every(({ id }) => ids.includes(id)) ? brands.length : -brands.length;
  };
  const fileOf = ({ declaration }: Binding): SourceFile => declaration.getSourceFile();
  const hasRival = (binding: Binding): boolean => bindings.some((other) => isRivalOf(compiler, binding, other));
  const preferences: readonly ((binding: Binding) => number | boolean)[] = [
    (binding) => !binding.isBare,
    (binding) => written.includes(binding.declaration),
    fitOf,
    (binding) => !isEmitted(compiler, fileOf(binding)),
    (binding) => binding.type === type,
    (binding) => binding.brand.marker === brand.marker,
    // Finding the importers reads every file, which only rivals are worth.
    (binding) => hasRival(binding) && isImported(compiler, fileOf(binding)),
    (binding) => !fileOf(binding).isDeclarationFile,
  ];
  let closest = bindings;
  for (const prefers of preferences) {
    if (closest.length < 2) break;
    const scores = closest.map((binding) => Number(prefers(binding)));
    const best = Math.max(...scores);
    closest = closest.filter((_, index) => scores[index] === best);
  }
  return closest[0];
}
