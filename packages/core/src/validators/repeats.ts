import type { Analysis } from "../analysis.ts";
import type { Expression, NodeOf } from "../compiler/nodes.ts";
import { constInitializerOf, declarationsBehind } from "../compiler/scope.ts";
import { accessedName, calleeOf, dottedName, isCast, skipParentheses } from "../compiler/tree.ts";
import { isAbsent, unionMembers } from "../compiler/types.ts";
import type { SinkKind } from "../config/sink-kinds.ts";
import { sanitizedKindsOf } from "../flow/sanitizers.ts";
import type { NominalType } from "../nominal/nominal-type.ts";
import { includesNominal, nominalsOf } from "../nominal/nominals.ts";
import { parserCalledBy } from "../nominal/parsers.ts";
import { isNamedRaw, readName } from "./names.ts";
import { importedName, type ParseCall } from "./parse-calls.ts";
import { nominalInReach, nominalsNamed } from "./reach.ts";
import { pascalCase, wordsOf } from "./words.ts";

type Call = NodeOf<"CallExpression">;

/** The nominal types that a value is sure to have. One that may be missing, is only cast or is called `putative` is not. */
function heldBy(analysis: Analysis, value: Expression): readonly NominalType[] {
  const { compiler } = analysis;
  if (isCast(compiler, skipParentheses(compiler, value)) || isNamedRaw(accessedName(compiler, value) ?? "")) return [];
  const type = compiler.typeOf(value);
  const mayBeAbsent = unionMembers(compiler, type).some((member) => isAbsent(compiler, member));
  // Any file may construct an open type, so it proves nothing.
  return mayBeAbsent ? [] : nominalsOf(analysis, type).filter(({ parsedIn }) => parsedIn !== "anywhere");
}

/** The type that a parse would give to an input that has it already. */
export function repeatedBy(
  analysis: Analysis,
  { call, input, output, owner, schema }: ParseCall,
): NominalType | undefined {
  const { compiler } = analysis;
  const layers = nominalsOf(analysis, output);
  // Further arguments can ask for more than the type says.
  if (layers.length === 0 || (owner && call.arguments.length > 1)) return undefined;
  const held = heldBy(analysis, input);
  if (!layers.every((layer) => includesNominal(held, layer))) return undefined;
  if (!schema) return owner?.nominal;
  // So can a schema that only refines the one which binds the brand.
  const [declaration] = declarationsBehind(compiler, schema);
  return layers.find(({ bindings }) => declaration !== undefined && bindings.includes(declaration));
}

/** The type that a boolean check such as `isValidEmail` is named for, when its argument has that type. */
export function recheckedBy(analysis: Analysis, call: Call): NominalType | undefined {
  const { compiler } = analysis;
  const [value, other] = call.arguments;
  const name = importedName(compiler, calleeOf(compiler, call)) ?? "";
  if (!value || other || !/^(?:is|validate|assert)[A-Z_]/.test(name)) return undefined;
  const noun = pascalCase(readName(name).noun);
  // Typing the argument is dear, and most checks are named for no nominal type.
  if (!noun || !(nominalsNamed(analysis, noun)[0] ?? nominalInReach(analysis, call.getSourceFile(), noun)))
    return undefined;
  const nominal = heldBy(analysis, value).find((each) => each.name === noun);
  const signature = nominal && compiler.signatureOf(call);
  if (!signature || compiler.predicateOf(signature)?.type) return undefined;
  // A function that takes the parsed type asks something else of it.
  const [parameter] = compiler.parametersOf(signature);
  const isRaw = parameter !== undefined && nominalsOf(analysis, compiler.typeOfSymbol(parameter)).length === 0;
  const isSync = compiler.awaitedOf(compiler.returnTypeOf(signature)) === compiler.returnTypeOf(signature);
  return isRaw && isSync ? nominal : undefined;
}

/** Encoding a URL to put it in another is right, so only these kinds are harmed by a second pass. */
const HARMED_KINDS: readonly SinkKind[] = ["html", "sql", "shell", "regex"];
const ESCAPED_WORD = /^(?:html|markup|xml|sql|shell|regex|regexp|escaped|quoted|saniti[sz]ed|safe|trusted)$/;

/** The kind for which a call escapes a value that is escaped already. */
export function escapedAgainBy(analysis: Analysis, call: Call): { kind: SinkKind; nominal?: NominalType } | undefined {
  const { compiler } = analysis;
  const [value] = call.arguments;
  const callee = calleeOf(compiler, call);
  if (!value || !/escap|saniti[sz]|quote|encode|purify|html/i.test(callee.getText().slice(-60))) return undefined;
  const kinds = kindsOf(analysis, call).filter((kind) => HARMED_KINDS.includes(kind));
  if (kinds.length === 0) return undefined;
  // An `OrderId` is safe because of what it lacks, and escaping leaves it as it is.
  const escaped = heldBy(analysis, value).filter(
    ({ name, safeFor }) => safeFor.length === 1 || wordsOf(name).some((word) => ESCAPED_WORD.test(word)),
  );
  for (const nominal of escaped) {
    const kind = kinds.find((each) => nominal.safeFor.includes(each));
    if (kind) return { kind, nominal };
  }
  const inner = skipParentheses(compiler, constInitializerOf(compiler, value) ?? value);
  const name = dottedName(compiler, callee);
  const isSame = compiler.is(inner, "CallExpression") && name && dottedName(compiler, inner.expression) === name;
  return isSame && kinds[0] ? { kind: kinds[0] } : undefined;
}

function kindsOf(analysis: Analysis, call: Call): readonly SinkKind[] {
  return parserCalledBy(analysis, call)?.nominal.safeFor ?? sanitizedKindsOf(analysis, call);
}
