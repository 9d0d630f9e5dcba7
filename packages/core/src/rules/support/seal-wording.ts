import type { Candidate } from "../../advice/candidates.ts";
import { chooseParser, makersOf, type Choice } from "../../advice/choose.ts";
import { builderOf, chooseTwoSteps, factoryOf, mayBeLabel } from "../../advice/fallbacks.ts";
import { needOf, widestTypeOf, type Need, type Place } from "../../advice/need.ts";
import { packageParser } from "../../advice/packages.ts";
import { roleAround, siblingParser } from "../../advice/siblings.ts";
import type { Analysis } from "../../analysis.ts";
import { memoized } from "../../common/memo.ts";
import { isSamePackage } from "../../config/workspace.ts";
import type { Compiler, Type } from "../../engine/compiler.ts";
import { sortKeyOf } from "../../nominal/identity/describe.ts";
import type { NominalType } from "../../nominal/identity/nominal-type.ts";
import { nominalsOf } from "../../nominal/identity/nominals.ts";
import { isPattern } from "../../nominal/identity/templates.ts";
import { presentMembers, primitiveOf } from "../../syntax/types.ts";
import { makeOwner, pathOf } from "./owner-wording.ts";

/** "only `src/email.ts` may construct `Email`" */
export function onlyOwner(analysis: Analysis, nominal: NominalType): string {
  const parser = usualMakerOf(analysis, nominal);
  const paths = new Set([pathOf(analysis, nominal.declaration)]);
  if (parser && parser.file !== nominal.file) paths.add(pathOf(analysis, parser.declaration, parser.file));
  return `only ${[...paths].map((path) => `\`${path}\``).join(" and ")} may construct \`${nominal.name}\``;
}

const usualMakerOf = memoized(
  (analysis: Analysis, nominal: NominalType): Candidate | undefined =>
    chooseParser(analysis, needOf(analysis, nominal, {})) ?? makersOf(analysis, nominal)[0],
);

/** What is known of the place that needs a parser. */
export interface Occasion extends Place {
  /** Ends the sentence "Call `parseEmail` …". */
  readonly when?: string;
}

const IF_A_LABEL = "`@parsedIn anywhere` if it is a mere label";

/** The next step: which parser to call, or how to get one. */
export function useParser(analysis: Analysis, nominal: NominalType, occasion: Occasion = {}): string {
  const { when = "instead" } = occasion;
  const need = needOf(analysis, nominal, occasion);
  const choice = chooseParser(analysis, need);
  const [role, file] = [roleAround(analysis, need), need.at?.getSourceFile()];
  if (choice) {
    const isBeside = file && role === "parser" && isInOwnersPackage(analysis, nominal, file.fileName);
    const own = isBeside ? ` If this file parses a narrower format, ${makeOwner(analysis, nominal, file)}.` : "";
    return callParser(analysis, need, choice, when) + own;
  }
  const exported = packageParser(analysis, need);
  if (exported) return callParser(analysis, need, exported, when);
  if (file && role === "parser")
    return `This file parses it itself, so make it an owner: ${makeOwner(analysis, nominal, file)}.`;
  const steps = chooseTwoSteps(analysis, need);
  if (steps) return `Parse it with \`${steps[0].name}\` and then with \`${steps[1].name}\` ${when}.`;
  const factory = factoryOf(analysis, nominal);
  if (factory) return `Parse it with what \`${factory.name}\` returns ${when}.`;
  if (file && role === "constructor")
    return `If this file is where it is made, ${makeOwner(analysis, nominal, file)}. Or tag it ${IF_A_LABEL}.`;
  const sibling = siblingParser(analysis, need);
  if (!sibling) {
    const own =
      file && role === "maker" ? ` If this file is where it is made, ${makeOwner(analysis, nominal, file)}.` : "";
    return withoutParser(analysis, need, when) + own;
  }
  const where = pathOf(analysis, sibling.declaration, sibling.file);
  return `${callParser(analysis, need, sibling, when)} To make its file \`${where}\` an owner, ${makeOwner(analysis, nominal, sibling.file)}.`;
}

function isInOwnersPackage(analysis: Analysis, { file }: NominalType, fileName: string): boolean {
  return analysis.compiler.originOf(file.fileName) === "project" && isSamePackage(analysis, file.fileName, fileName);
}

function callParser({ compiler }: Analysis, need: Need, choice: Choice, when: string): string {
  const { shape, input, isWhole } = choice;
  const name = `\`${choice.name}\``;
  if (!choice.isExported) return `Export ${name} from there and use it ${when}.`;
  const verb = shape === "schema" ? "Parse it with" : shape === "guard" ? "Check it with" : "Call";
  const others = !isWhole && need.alternatives.length > 0 ? ", and the parser of each other type that it may be" : "";
  const call = `${verb} ${name} ${when}${others}.`;
  const primitive = input[0] && primitiveOf(compiler, input[0]);
  if (choice.isExact) return call;
  return `${call} ${primitive ? `It takes a ${primitive}, so make sure of that first.` : "Narrow the value to what it takes first."}`;
}

function withoutParser(analysis: Analysis, { nominal, given, wanted }: Need, when: string): string {
  const { compiler } = analysis;
  const builder = builderOf(analysis, nominal);
  if (builder) return `Build it with \`${builder.name}\` ${when}.`;
  if (compiler.originOf(nominal.file.fileName) === "dependency")
    return `Get the value from that package's own functions, or name the files that may parse it under \`types\` in parseonce.json.`;
  const orOpen = mayBeLabel(analysis, nominal) ? `, or tag the type ${IF_A_LABEL}` : "";
  if (makersOf(analysis, nominal).length === 0) return `Export a parser from there and call it ${when}${orOpen}.`;
  const primitive = primitiveOf(compiler, given ?? nominal.type);
  const isNarrower =
    wanted && nominal.form === "template" && !compiler.isAssignable(widestTypeOf(compiler, nominal), wanted);
  const lack = isNarrower
    ? "gives this narrower type"
    : `takes ${primitive ? `a ${primitive}` : "this value"} as it is`;
  return `No parser there ${lack}, so export one and call it ${when}${orOpen}.`;
}

/** "a plain string", "an `Email`", "`unknown`". Never the checker's own spelling, which differs between versions. */
export function describeValue(analysis: Analysis, type: Type): string {
  const { compiler } = analysis;
  const kind = compiler.kindOfType(type);
  if (kind === "any" || kind === "unknown") return `\`${kind}\``;
  const nominal = outermost(analysis, nominalsOf(analysis, type), type);
  if (nominal) return `only ${/^[AEIOU]/.test(nominal.name) ? "an" : "a"} \`${nominal.name}\``;
  return plainWord(compiler, type);
}

function plainWord(compiler: Compiler, type: Type): string {
  if (isPattern(compiler, type)) return "text of another type";
  const primitive = primitiveOf(compiler, type);
  if (primitive) return `a plain ${primitive}`;
  return presentMembers(compiler, type).some((member) => compiler.callSignaturesOf(member).length > 0)
    ? "a function with a raw result"
    : "not parsed";
}

/**
 * Of stacked layers, the one that was added last: by its declaration, or by its place in the type that is wanted.
 * Among equals the name decides, so that every engine agrees.
 */
export function outermost(
  analysis: Analysis,
  nominals: readonly NominalType[],
  wanted?: Type,
): NominalType | undefined {
  const height = (nominal: NominalType): number => nominalsOf(analysis, nominal.type).length;
  const layers = wanted ? nominalsOf(analysis, wanted) : [];
  return nominals.toSorted(
    (a, b) =>
      height(b) - height(a) || layers.indexOf(b) - layers.indexOf(a) || sortKeyOf(a).localeCompare(sortKeyOf(b), "en"),
  )[0];
}
