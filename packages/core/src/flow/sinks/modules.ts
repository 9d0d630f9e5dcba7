import type { Analysis } from "../../analysis.ts";
import { canonicalModule, isPartOf, modulesOf } from "../../calls/modules.ts";
import { listOf, type Target } from "../../config/catalogue-format.ts";
import { matchesFromRoot } from "../../config/files.ts";

export function isInModule({ compiler, config }: Analysis, entry: Pick<Target, "module">, fileName: string): boolean {
  const modules = listOf(entry.module);
  return (
    modules.includes("*") ||
    modulesOf(compiler, fileName).some((module) => namesModule(entry, module)) ||
    matchesFromRoot(config, fileName, modules.filter(isGlob))
  );
}

export function namesModule(entry: Pick<Target, "module">, module: string): boolean {
  return listOf(entry.module).some((listed) => !isGlob(listed) && isPartOf(module, canonicalModule(listed)));
}

export function isGlob(module: string): boolean {
  return /^\.\.?\//.test(module);
}
