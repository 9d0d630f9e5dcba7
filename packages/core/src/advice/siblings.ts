// Files that parse a type without owning it, which `@parsedIn` can make owners.

import type { Analysis } from "../analysis.ts";
import { isTestFile } from "../config/files.ts";
import { isSamePackage } from "../config/workspace.ts";
import { mentionsType } from "../names/parser-names.ts";
import type { Node } from "../engine/nodes.ts";
import { isHome } from "../nominal/identity/ownership.ts";
import { defineKeyedSearch } from "../project/search.ts";
import { isPlainWord, mentions } from "../project/words.ts";
import { contains, declaredName, enclosingFunction } from "../syntax/tree.ts";
import { candidatesIn, type Candidate } from "./candidates.ts";
import { chooseAmong, makersOf, makesNominal, type Choice } from "./choose.ts";
import { conductOf, type Conduct } from "./conduct.ts";
import { fitOf } from "./fit.ts";
import type { Need } from "./need.ts";

/**
 * What the code around a claim is: a `parser` that checks its input and gives it the type. For a type whose owner
 * offers no way to make it, also a `constructor` that only gives it the type, or a `maker` that builds it from other things.
 */
export function roleAround(analysis: Analysis, need: Need): "parser" | "constructor" | "maker" | undefined {
  const { compiler } = analysis;
  const { at, nominal, isDirect } = need;
  if (!at || !isDirect || !compiler.is(at, "TypePredicate", "AsExpression", "TypeAssertionExpression"))
    return undefined;
  const around = candidatesAround(analysis, at);
  const conductIn = (candidate: Candidate): Conduct | undefined => {
    const fit = fitOf(analysis, { ...need, given: undefined }, candidate);
    const conduct = fit && conductOf(analysis, nominal, candidate, fit);
    return conduct?.treatment === "converts" ? undefined : conduct;
  };
  if (around.some((candidate) => conductIn(candidate)?.checks)) return "parser";
  const constructs = (candidate: Candidate): boolean =>
    candidate.isExported && mentionsType(candidate.name, nominal.name) && makesNominal(analysis, candidate, nominal);
  const makers = makersOf(analysis, nominal).length === 0 ? around.filter(constructs) : [];
  if (makers.length === 0) return undefined;
  return makers.some(conductIn) ? "constructor" : "maker";
}

function candidatesAround(analysis: Analysis, at: Node): Candidate[] {
  const { compiler } = analysis;
  const file = at.getSourceFile();
  const members = candidatesIn(analysis, file).filter(({ declaration }) => contains(declaration, at));
  const fn = enclosingFunction(compiler, at);
  if (!fn) return members;
  const name = `${declaredName(compiler, fn) ?? ""}@${fn.pos}`;
  return [...members, { name, declaration: fn, isExported: false, file, type: compiler.typeOf(fn) }];
}

const fileNamesClaiming = defineKeyedSearch({
  name: "claiming-files",
  find(files, compiler, name): readonly string[] {
    const claim = new RegExp(`\\b(?:as|is|extends)\\s[\\w\\s&|]*?\\b${name.replaceAll("$", "\\$")}\\b`);
    return files
      .projectNames()
      .filter((fileName) => mentions(compiler.contentOf(fileName), name) && claim.test(compiler.textOf(fileName)));
  },
  facts: (fileNames, compiler) => fileNames.map((fileName) => [fileName, compiler.contentOf(fileName).text]),
});

/** A parser for the value in another file of the owner's package. */
export function siblingParser(analysis: Analysis, need: Need): Choice | undefined {
  const { compiler, config } = analysis;
  const { nominal } = need;
  if (nominal.file.isDeclarationFile && compiler.originOf(nominal.file.fileName) !== "project") return undefined;
  if (!isPlainWord(nominal.name)) return undefined;
  const files = fileNamesClaiming(compiler, nominal.name)
    .filter((fileName) => !isTestFile(config, fileName) && isSamePackage(analysis, fileName, nominal.file.fileName))
    .toSorted()
    .flatMap((fileName) => compiler.sourceFile(fileName) ?? [])
    .filter((file) => !isHome(file, nominal) && !nominal.bindings.some((binding) => binding.getSourceFile() === file));
  const isParser = ({ name, isExported, isWhole, checks, treatment }: Choice): boolean =>
    isExported && isWhole && checks && treatment !== "converts" && mentionsType(name, nominal.name);
  return chooseAmong(analysis, need, files, isParser);
}
