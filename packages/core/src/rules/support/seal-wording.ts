import type { Analysis } from "../../analysis.ts";
import { displayPath } from "../../config/files.ts";
import type { Compiler, Type } from "../../engine/compiler.ts";
import type { Node } from "../../engine/nodes.ts";
import { sortKeyOf } from "../../nominal/identity/describe.ts";
import type { NominalType, Parser } from "../../nominal/identity/nominal-type.ts";
import { includesNominal, nominalsOf } from "../../nominal/identity/nominals.ts";
import { givesEveryLayer, publicParsersOf } from "../../nominal/identity/parsers.ts";
import { presentMembers, primitiveOf } from "../../syntax/types.ts";

/** "only `src/email.ts` may construct `Email`" */
export function onlyOwner(analysis: Analysis, nominal: NominalType): string {
  const [parser] = publicParsersOf(analysis, nominal);
  const files = new Set([nominal.file, parser?.declaration.getSourceFile() ?? nominal.file]);
  const paths = new Set([...files].map(({ fileName }) => `\`${displayPath(analysis.config, fileName)}\``));
  return `only ${[...paths].join(" and ")} may construct \`${nominal.name}\``;
}

/** What is known of the place that needs a parser. */
export interface Occasion {
  /** Ends the sentence "Call `parseEmail` …". */
  readonly when?: string;
  /** The code that makes the claim. */
  readonly at?: Node;
  /** The type of the raw value, where the parser would be handed that very value. */
  readonly given?: Type | undefined;
  readonly wanted?: Type | undefined;
  readonly shape?: Parser["shape"];
}

/** The next step: which parser to call, or how to get one. */
export function useParser(analysis: Analysis, nominal: NominalType, occasion: Occasion = {}): string {
  const { when = "instead", wanted } = occasion;
  // Another file that binds the same tag may parse a narrower type, which is no advice for this one.
  const isInOtherOwner = ({ declaration }: Parser): boolean =>
    declaration.getSourceFile() !== nominal.file &&
    nominal.owners.some((owner) => owner.getSourceFile() === declaration.getSourceFile());
  const parsers = publicParsersOf(analysis, nominal).filter(
    (parser) => !isInOtherOwner(parser) || givesEveryLayer(analysis, parser, nominal.type),
  );
  const preferred = wanted
    ? parserOfWhole(analysis, nominal, wanted)
    : parsers.find(({ shape }) => shape === occasion.shape);
  const parser = preferred ?? parsers[0];
  if (parser)
    return `${parser.shape === "schema" ? "Parse it with" : parser.shape === "guard" ? "Check it with" : "Call"} \`${parser.name}\` ${when}.`;
  return analysis.compiler.originOf(nominal.file.fileName) === "dependency"
    ? `Get the value from that package's own functions, or name the files that may parse it under \`types\` in parseonce.json.`
    : `Export a parser from there and call it ${when}, or tag the type \`@parsedIn anywhere\` if it is a mere label.`;
}

/** A parser that gives all of a type's stacked brands. It may belong to another layer than the one that is forged. */
function parserOfWhole(analysis: Analysis, nominal: NominalType, wanted: Type): Parser | undefined {
  const layers = nominalsOf(analysis, wanted);
  if (!includesNominal(layers, nominal)) return undefined;
  for (const layer of [nominal, ...layers.toReversed()]) {
    const parser = publicParsersOf(analysis, layer).find((other) => givesEveryLayer(analysis, other, wanted));
    if (parser) return parser;
  }
  return undefined;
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
