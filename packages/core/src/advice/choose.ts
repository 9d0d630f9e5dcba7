import type { Analysis } from "../analysis.ts";
import { memoized } from "../common/memo.ts";
import type { Compiler, Type } from "../engine/compiler.ts";
import type { Expression, FunctionNode, SourceFile } from "../engine/nodes.ts";
import { constantOf } from "../evaluate/run.ts";
import { isEscaperName, kindsNamedBy } from "../names/escaper-names.ts";
import { hasMakingVerb, hasReadingVerb, isNamedAsParser, isNamedUnsafe } from "../names/parser-names.ts";
import type { NominalType } from "../nominal/identity/nominal-type.ts";
import { hasNominal, nominalsOf, withoutNominals } from "../nominal/identity/nominals.ts";
import { homesOf, isHome } from "../nominal/identity/ownership.ts";
import { moduleMembersOf, SHAPES_BY_PREFERENCE } from "../nominal/identity/parsers.ts";
import { schemaOutputOf } from "../nominal/identity/schemas.ts";
import { mayBeConstant } from "../proofs/constants/calls.ts";
import { outcomeOf } from "../proofs/constants/outcome.ts";
import { contains, someNode, unwrap } from "../syntax/tree.ts";
import { apparent, isOfKind, presentMembers, primitiveOf } from "../syntax/types.ts";
import { isPure } from "../validators/purity.ts";
import { bodyOf, candidatesIn, type Candidate } from "./candidates.ts";
import { conductOf, parserOf, type Conduct } from "./conduct.ts";
import { fitOf, type Fit } from "./fit.ts";
import { hasOwnName, type Need } from "./need.ts";
import { mayGive, yieldsFor } from "./results.ts";

/** A function or a schema that takes a value, keeps its meaning, and gives the type that is wanted. */
export interface Choice extends Candidate, Fit, Conduct {}

/** The parser to recommend, for the message and for the suggested edit alike. It may be one that is not exported. */
export function chooseParser(analysis: Analysis, need: Need): Choice | undefined {
  const { nominal, wanted } = need;
  // A parser that gives all of a type's stacked brands may belong to another layer than the one that is forged.
  const layers = [nominal, ...(wanted ? nominalsOf(analysis, wanted).toReversed() : [])];
  const homes = [...new Set(layers.flatMap((layer) => homesOf(analysis, layer)))];
  const own = homes.find((file) => file === need.at?.getSourceFile() && isInUpperParser(analysis, need));
  return chooseAmong(
    analysis,
    need,
    homes.filter((file) => file !== own),
  );
}

/** Code in the parser of an upper layer needs the lower layer's. The other parsers of its file may rest on that very code. */
function isInUpperParser(analysis: Analysis, need: Need): boolean {
  const { at, nominal } = need;
  const file = at?.getSourceFile();
  if (!at || !file || isHome(file, nominal)) return false;
  const around = moduleMembersOf(analysis.compiler, file).find(({ declaration }) => contains(declaration, at));
  const isPartOf = ({ name }: Candidate): boolean => name === around?.name || name.startsWith(`${around?.name}.`);
  const givers = around ? giversIn(analysis, nominal, file).filter(isPartOf) : [];
  return givers.some((giver) => fitOf(analysis, { ...need, given: undefined }, giver));
}

export function chooseAmong(
  analysis: Analysis,
  need: Need,
  files: readonly SourceFile[],
  isEligible: (choice: Choice) => boolean = () => true,
): Choice | undefined {
  const choices = files
    .flatMap((file) => giversIn(analysis, need.nominal, file))
    .flatMap((candidate): Choice[] => {
      const fit = need.at && contains(candidate.declaration, need.at) ? undefined : fitOf(analysis, need, candidate);
      const conduct = fit && conductOf(analysis, need.nominal, candidate, fit);
      return conduct ? [{ ...candidate, ...fit, ...conduct }] : [];
    })
    .filter(
      (choice) =>
        isEligible(choice) && keepsMeaning(analysis, need, choice) && !rejectsConstant(analysis, need, choice),
    );
  const ranked = choices.map((choice) => ({ choice, marks: marksOf(analysis, need, choice) }));
  const compare = (a: readonly number[], b: readonly number[]): number =>
    a.map((mark, index) => mark - (b[index] ?? 0)).find(Boolean) ?? 0;
  return ranked.toSorted((a, b) => compare(a.marks, b.marks))[0]?.choice;
}

const giversByFile = memoized<Analysis, NominalType, Map<SourceFile, readonly Candidate[]>>(() => new Map());

/** An owner may have hundreds of functions, and each finding asks again. */
function giversIn(analysis: Analysis, nominal: NominalType, file: SourceFile): readonly Candidate[] {
  const known = giversByFile(analysis, nominal);
  const givers = known.get(file) ?? candidatesIn(analysis, file).filter(({ type }) => mayGive(analysis, type, nominal));
  known.set(file, givers);
  return givers;
}

function keepsMeaning(analysis: Analysis, { nominal }: Need, choice: Choice): boolean {
  const { compiler } = analysis;
  const { name, treatment, checks, shape } = choice;
  const fn = bodyOf(compiler, choice.declaration);
  const isNamed = isNamedAsParser(name, nominal.name);
  if (isNamedUnsafe(name) && !(fn && checks)) return false;
  if ((!choice.isExported || choice.needsMore) && !(checks && (treatment === "keeps" || treatment === "tidies")))
    return false;
  if (shape === "guard" || shape === "assertion") return true;
  const base = primitiveOf(compiler, nominal.type);
  // A value of another primitive has to be converted, and a parser of text is made for that.
  const isForeign = !!base && choice.input.every((type) => primitiveOf(compiler, type) !== base);
  if (isEscaper(nominal, choice)) return true;
  switch (treatment) {
    case "keeps":
    case "tidies":
      // `saveUser(id)` gives the id back too.
      return (
        isNamed ||
        !fn ||
        hasReadingVerb(name) ||
        !hasEffects(compiler, fn) ||
        (checks && isOnlyMaker(analysis, nominal, choice))
      );
    case "reshapes":
      return isNamed || isForeign || hasReadingVerb(name) || isOnlyMaker(analysis, nominal, choice);
    case "unseen":
      // `createId(name)` may ask a library or a database for a new value.
      return (
        shape === "schema" ||
        hasReadingVerb(name) ||
        (isNamed && !choice.isAsync && !(fn && shape === "throws" && hasMakingVerb(name)))
      );
    case "converts":
      return isForeign && checks && (isNamed || shape === "schema" || hasReadingVerb(name));
  }
}

/** If all values come from one function, and a second pass changes nothing, it leaves each of them as it is. */
function isOnlyMaker(analysis: Analysis, nominal: NominalType, choice: Choice): boolean {
  const makers = makersOf(analysis, nominal);
  return makers.length === 1 || !makers.some(({ declaration }) => declaration === choice.declaration);
}

function hasEffects(compiler: Compiler, fn: FunctionNode): boolean {
  return someNode(fn, (node) => compiler.is(node, "ExpressionStatement", "AwaitExpression")) && !isPure(compiler, fn);
}

/** For a type of safe text, changing the text is how it is parsed. */
function isEscaper({ safeFor }: NominalType, { name, treatment }: Choice): boolean {
  if (treatment === "keeps") return false;
  if (safeFor.length > 0) return treatment === "reshapes" || isEscaperName(name);
  // `encodeBase64` would encode a second time.
  return isEscaperName(name) && (!/encod/i.test(name) || kindsNamedBy(name).length > 0);
}

function rejectsConstant(analysis: Analysis, { at, nominal, isDirect }: Need, choice: Choice): boolean {
  const { compiler } = analysis;
  if (!at || !isDirect || choice.needsMore || compiler.is(at, "TypePredicate")) return false;
  const value = unwrap(compiler, at as Expression);
  const constant = mayBeConstant(compiler, value) ? constantOf(compiler, value) : undefined;
  return !!constant && outcomeOf(analysis, parserOf(choice, choice), nominal, [constant.value]).kind === "rejects";
}

/** What speaks against a choice, the weightiest first. A name only tells apart those that the bodies do not. */
function marksOf({ compiler }: Analysis, { nominal, wanted, shape, alternatives }: Need, choice: Choice): number[] {
  const { treatment, checks, isExported } = choice;
  const isFaithful = treatment === "keeps" || treatment === "tidies" || treatment === "unseen";
  return [
    !choice.isWhole,
    // A value that may be of another type is asked, and not refused.
    !choice.isWhole && alternatives.length > 0 && choice.shape !== "guard",
    wanted ? -choice.layers : choice.layers,
    choice.needsMore,
    !(isExported && (isFaithful || isEscaper(nominal, choice))),
    !checks && !isEscaper(nominal, choice),
    !isFaithful,
    treatment === "unseen" && bodyOf(compiler, choice.declaration) !== undefined,
    treatment === "tidies",
    !isNamedAsParser(choice.name, nominal.name),
    choice.isAsync,
    !choice.isExact,
    shape !== undefined && choice.shape !== shape,
    SHAPES_BY_PREFERENCE.indexOf(choice.shape),
    !hasReadingVerb(choice.name),
  ].map(Number);
}

/** Every exported function and schema of a type's owners that makes it and no narrower type, from whatever input. */
export const makersOf = memoized((analysis: Analysis, nominal: NominalType): readonly Candidate[] =>
  homesOf(analysis, nominal)
    .flatMap((file) => candidatesIn(analysis, file))
    .filter((candidate) => candidate.isExported && makesNominal(analysis, candidate, nominal)),
);

export function makesNominal(analysis: Analysis, { type }: Candidate, nominal: NominalType): boolean {
  const { compiler } = analysis;
  const layers = [nominal, ...nominalsOf(analysis, nominal.type)];
  const isNarrower = (member: Type): boolean =>
    hasOwnName(compiler, nominal) && withoutNominals(nominalsOf(analysis, member), layers).length > 0;
  const isIt = (given: Type): boolean =>
    presentMembers(compiler, apparent(compiler, given)).some(
      (member) => hasNominal(analysis, member, nominal) && !isNarrower(member),
    );
  const output = schemaOutputOf(compiler, type);
  if (output) return isIt(output);
  return compiler.callSignaturesOf(type).some((signature) => {
    const [input] = compiler.typesOfSymbols(compiler.parametersOf(signature));
    const members = input ? presentMembers(compiler, apparent(compiler, input)) : [];
    const needsOne = members.some(isIt) && members.every((each) => isIt(each) || isOfKind(compiler, each, "literal"));
    return !needsOne && yieldsFor(compiler, signature).some((result) => isIt(result.type));
  });
}
