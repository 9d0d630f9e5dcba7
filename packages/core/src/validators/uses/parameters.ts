import type { Analysis } from "../../analysis.ts";
import type { Compiler } from "../../engine/compiler.ts";
import type { FunctionNode, Node, NodeOf } from "../../engine/nodes.ts";
import { isFormatCheckName, isNamedRaw } from "../../names/function-names.ts";
import { pascalCase, wordsOf } from "../../names/words.ts";
import { sortKeyOf } from "../../nominal/identity/describe.ts";
import type { NominalType } from "../../nominal/identity/nominal-type.ts";
import { includesNominal, nominalsOf } from "../../nominal/identity/nominals.ts";
import { referencesTo } from "../../syntax/scope.ts";
import { accessedName, accessOn, contains, findAncestor, isCast } from "../../syntax/tree.ts";
import { isAbsent, primitiveOf } from "../../syntax/types.ts";
import { patternKindOf, patternTestOf } from "../patterns.ts";
import { nominalInReach, nominalsNamed } from "../reach.ts";
import { argumentAtParameter, callAt, privateUsesOf } from "../references.ts";
import { untidied } from "../values.ts";
import { parseCallOf } from "./parse-calls.ts";

type Parameter = NodeOf<"Parameter">;

/** A parameter that is declared as `string` or `number`, perhaps with `undefined` or `null`. */
export interface PlainParameter {
  readonly parameter: Parameter;
  readonly name: string;
  readonly keyword: NodeOf<"StringKeyword" | "NumberKeyword">;
}

export function asPlainParameter({ is }: Compiler, parameter: Parameter): PlainParameter | undefined {
  const { name, type } = parameter;
  if (!type || !is(name, "Identifier")) return undefined;
  const written = is(type, "UnionType") ? type.types : [type];
  const [keyword, other] = written.filter((member) => !/^(?:undefined|null)$/.test(member.getText()));
  return !other && is(keyword, "StringKeyword", "NumberKeyword") ? { parameter, name: name.text, keyword } : undefined;
}

/** The nominal type that a parameter is named for: `Email` for `email` and for `senderEmail`. */
export function nominalNamedBy(analysis: Analysis, plain: PlainParameter): NominalType | undefined {
  const words = wordsOf(plain.name);
  // A `maxAge` is a limit, and nobody's `Age`.
  if (isNamedRaw(plain.name) || /^(?:max|min)$/.test(words[0] ?? "")) return undefined;
  for (const start of words.keys()) {
    // A `fileName` is no `Name`, and an `orderId` no `Id`.
    if (
      start > 0 &&
      /^(?:id|name|key|code|type|value|number|text|string|address|path|token)$/.test(words.slice(start).join(""))
    )
      break;
    const spellings = new Set([
      pascalCase(words.slice(start)),
      pascalCase(words.slice(start)).replace(/^(Email)Address$|^(Phone)Number$/, "$1$2"),
      pascalCase(words.slice(start)).replace(/(?:Id|Url|Html|Uuid)$/, (word) => word.toUpperCase()),
    ]);
    for (const name of spellings) {
      const [only, rival] = nominalsNamed(analysis, name);
      const nominal = nominalInReach(analysis, plain.parameter.getSourceFile(), name) ?? (rival ? undefined : only);
      if (nominal && fits(analysis, nominal, plain)) return nominal;
    }
  }
  return undefined;
}

function fits({ compiler }: Analysis, { type }: NominalType, { keyword }: PlainParameter): boolean {
  return primitiveOf(compiler, type) === keyword.getText();
}

/** The nominal type that every call of a private function passes for a parameter. */
export function nominalAlwaysGiven(
  analysis: Analysis,
  fn: FunctionNode,
  plain: PlainParameter,
): NominalType | undefined {
  const { compiler } = analysis;
  let common: readonly NominalType[] | undefined;
  for (const use of privateUsesOf(compiler, fn) ?? []) {
    const call = callAt(compiler, use);
    if (!call) return undefined;
    const argument = argumentAtParameter(call, plain.parameter);
    if (!argument || (contains(fn, call) && argument.getText() === plain.name)) continue;
    const type = compiler.typeOf(argument);
    if (isAbsent(compiler, type)) continue;
    const given = nominalsOf(analysis, type);
    common = common ? common.filter((nominal) => includesNominal(given, nominal)) : given;
    if (common.length === 0) return undefined;
  }
  // Of stacked brands, the one that says most.
  const depth = ({ type }: NominalType): number => nominalsOf(analysis, type).length;
  return common
    ?.filter((nominal) => fits(analysis, nominal, plain))
    .toSorted((a, b) => depth(b) - depth(a) || (sortKeyOf(a) < sortKeyOf(b) ? -1 : 1))[0];
}

/** Whether a function parses, checks or casts its parameter: it is a boundary, and raw values belong there. */
export function isParsedInside(analysis: Analysis, { parameter }: PlainParameter): boolean {
  const { compiler } = analysis;

  const reads = referencesTo(compiler, parameter);
  // `const trimmed = email.trim()`
  const copies = reads.flatMap((read) => {
    const copy = findAncestor(read, (node) => compiler.is(node, "VariableDeclaration"));
    return copy?.initializer && untidied(compiler, copy.initializer) === read ? referencesTo(compiler, copy) : [];
  });
  return [...reads, ...copies].some((read) => {
    const { parent } = read;
    if (isCast(compiler, parent)) return nominalsOf(analysis, compiler.typeOf(parent)).length > 0;
    const call = callAt(compiler, accessOn(compiler, read) ?? read) ?? parent;
    if (compiler.is(call, "CallExpression")) {
      const test = patternTestOf(compiler, call);
      if (
        test
          ? !/^(?:search|words)$/.test(patternKindOf(compiler, test.pattern))
          : isFormatCheckName(accessedName(compiler, call.expression) ?? "")
      )
        return true;
    }
    const isParse = (node: Node): boolean => {
      const parse = compiler.is(node, "CallExpression") ? parseCallOf(analysis, node) : undefined;
      return parse !== undefined && contains(parse.input, read);
    };
    return findAncestor(read, isParse) !== undefined;
  });
}
