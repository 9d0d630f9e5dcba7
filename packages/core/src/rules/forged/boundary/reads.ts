// Finds the places where a file reads a source, and the annotation that gives each its type.

import type { Analysis } from "../../../analysis.ts";
import { nameOfOrigin, originOf } from "../../../calls/origins.ts";
import { parametersOf } from "../../../code/variables.ts";
import { listOf, type SourceEntry } from "../../../config/catalogue-format.ts";
import type { Compiler, Type } from "../../../engine/compiler.ts";
import type { Node, NodeOf, SourceFile } from "../../../engine/nodes.ts";
import { sourceIndex } from "../../../flow/sinks/catalogue-index.ts";
import { isInReach } from "../../../flow/sinks/imports-in-reach.ts";
import { hasMember } from "../../../flow/sinks/match.ts";
import { isGlob, namesModule } from "../../../flow/sinks/modules.ts";
import { entryAt, memberEntry } from "../../../flow/sinks/sources.ts";
import { decoratorsOf } from "../../../flow/sinks/untyped-receivers.ts";
import { isPlainType } from "../../../nominal/gains/expectations.ts";
import { nominalsWithin } from "../../../nominal/identity/contents.ts";
import { bindingOf, referencesTo } from "../../../syntax/scope.ts";
import { accessedName, receiverOf, textOfName } from "../../../syntax/tree.ts";
import { propertyTypeOf } from "../../../syntax/types.ts";
import { annotationOn, contextOf, trailOf } from "./annotations.ts";

type Reader = NodeOf<"PropertyAccessExpression" | "ElementAccessExpression" | "CallExpression" | "BindingElement">;

export interface SourceRead {
  readonly entry: SourceEntry;
  /** The source's own name, such as `body`. */
  readonly name: string;
  readonly node: Node;
  /** The node is a request that is handed on, and is read elsewhere. */
  readonly isWhole?: boolean;
  readonly type: Type;
  /** As `trailOf` gives it. */
  readonly trail: readonly Node[];
}

/** The reads of sources whose type holds a nominal type, in the order of the text. */
export function typedReadsIn(analysis: Analysis, file: SourceFile): SourceRead[] {
  const { compiler } = analysis;
  const readers = compiler.nodesOf(
    file,
    "PropertyAccessExpression",
    "ElementAccessExpression",
    "CallExpression",
    "BindingElement",
  );
  return [...readers.flatMap((node) => readAt(analysis, node) ?? []), ...handoversIn(analysis, file)]
    .filter(({ type }) => nominalsWithin(analysis, type).length > 0)
    .sort((a, b) => a.node.pos - b.node.pos);
}

function readAt(analysis: Analysis, node: Reader): SourceRead | undefined {
  const { compiler } = analysis;
  const { is } = compiler;
  const isCall = is(node, "CallExpression");
  const name = nameReadBy(compiler, node) ?? "";
  const listed = sourceIndex(analysis)
    .get(name)
    ?.filter(({ use = "read" }) => use === (isCall ? "call" : "read"));
  if (!listed?.length) return undefined;
  const holder = holderOf(compiler, node);
  const trail = holder ? trailOf(compiler, holder) : [];
  if (!mayBeRetyped(compiler, trail, listed, node.getSourceFile())) return undefined;
  const entry = entryAt(analysis, node) ?? (holder && disguisedEntry(analysis, holder, trail, listed, name));
  if (!entry) return undefined;
  // A guard may have narrowed the read, which is no claim of the annotation's.
  const member = holder && !isCall && propertyTypeOf(compiler, declaredTypeOf(compiler, holder), name);
  return { entry, name, node, trail, type: member || compiler.typeOf(node) };
}

function nameReadBy(compiler: Compiler, node: Reader): string | undefined {
  const { is } = compiler;
  if (is(node, "BindingElement")) {
    const isField = is(node.parent, "ObjectBindingPattern") && !node.dotDotDotToken;
    return isField ? textOfName(compiler, node.propertyName ?? node.name) : undefined;
  }
  if (!is(node, "CallExpression")) return accessedName(compiler, node);
  const origin = is(node.expression, "Identifier") ? originOf(compiler, node.expression) : undefined;
  return (origin && nameOfOrigin(origin)) ?? accessedName(compiler, node.expression);
}

/** The expression or pattern that has the source as a member. */
function holderOf(compiler: Compiler, node: Reader): Node | undefined {
  const { is } = compiler;
  if (!is(node, "BindingElement")) return receiverOf(compiler, is(node, "CallExpression") ? node.expression : node);
  const declaration = node.parent.parent;
  return (is(declaration, "VariableDeclaration") && !declaration.type && declaration.initializer) || node.parent;
}

function declaredTypeOf(compiler: Compiler, holder: Node): Type {
  const binding = compiler.is(holder, "Identifier") ? bindingOf(compiler, holder) : undefined;
  const isVariable = compiler.is(binding, "Parameter", "VariableDeclaration", "BindingElement");
  return compiler.nonNullableOf(compiler.typeOf(isVariable ? binding.name : holder));
}

/** Names such as `value` and `get` are everywhere. The platform's own typings hold no brand until one is written. */
function mayBeRetyped(
  compiler: Compiler,
  trail: readonly Node[],
  listed: readonly SourceEntry[],
  file: SourceFile,
): boolean {
  const isAvailable = (entry: SourceEntry): boolean =>
    listOf(entry.module).some((module) => module === "*" || isGlob(module)) ||
    (!namesModule(entry, "global") && isInReach(compiler, entry, file));
  const last = trail.at(-1);
  return (
    trail.some((node) => annotationOn(compiler, node)) ||
    (compiler.is(last, "Parameter") && contextOf(compiler, last.parent).length > 0) ||
    listed.some(isAvailable)
  );
}

/** `(req: { body: Order }) => …` is still given a request: by its decorator, or by the place of its function. */
function disguisedEntry(
  analysis: Analysis,
  holder: Node,
  trail: readonly Node[],
  listed: readonly SourceEntry[],
  name: string,
): SourceEntry | undefined {
  const { compiler } = analysis;
  const { is } = compiler;
  const parameter = trail.at(-1);
  if (!is(parameter, "Parameter") || !parameter.type) return undefined;
  if (holder !== parameter.name && !(is(holder, "Identifier") && bindingOf(compiler, holder) === parameter))
    return undefined;
  const marks = decoratorsOf(compiler, parameter).map(({ expression }) => `@${accessedName(compiler, expression)}`);
  const marked = listed.find(({ untyped }) => listOf(untyped).some((mark) => marks.includes(mark)));
  const fn = parameter.parent;
  if (marked || !is(fn, "ArrowFunction", "FunctionExpression")) return marked;
  const member = propertyTypeOf(compiler, compiler.typeOf(parameter.type), name);
  const expected = member && nominalsWithin(analysis, member).length > 0 ? compiler.contextualTypeOf(fn) : undefined;
  const index = parametersOf(compiler, fn).indexOf(parameter);
  const given = (expected ? compiler.partsOf(expected) : [])
    .flatMap((type) => compiler.callSignaturesOf(type))
    .flatMap((signature) => compiler.parametersOf(signature)[index] ?? []);
  return listed.find((entry) =>
    given.some((symbol) => hasMember(analysis, entry, compiler.typeOfSymbol(symbol), name)),
  );
}

/** `load(req)` reads each source that `load` takes for parsed. */
function handoversIn(analysis: Analysis, file: SourceFile): SourceRead[] {
  const { compiler } = analysis;
  const parts = [...sourceIndex(analysis)].filter(([, entries]) => entries.some(({ isObject }) => isObject));
  const names = parts.flatMap(([name, entries]) =>
    entries.some((entry) => entry.isObject && isInReach(compiler, entry, file)) ? name : [],
  );
  if (names.length === 0) return [];
  return compiler.nodesOf(file, "Parameter").flatMap((parameter) => {
    if (parameter.type ? isPlainType(compiler, parameter.type) : contextOf(compiler, parameter.parent).length === 0)
      return [];
    const handed = referencesTo(compiler, parameter).filter(({ parent }) =>
      compiler.is(parent, "CallExpression", "NewExpression"),
    );
    const holdsNominal = (whole: Type | undefined, name: string): boolean => {
      const member = whole && propertyTypeOf(compiler, whole, name);
      return !!member && nominalsWithin(analysis, member).length > 0;
    };
    return handed.flatMap((node) =>
      names.flatMap((name) => {
        const whole = declaredTypeOf(compiler, node);
        const type = propertyTypeOf(compiler, whole, name);
        const entry = type && memberEntry(analysis, parameter.name, name);
        const isTaken = entry && holdsNominal(whole, name) && holdsNominal(compiler.contextualTypeOf(node), name);
        return isTaken ? { entry, name, node, isWhole: true, type, trail: [parameter] } : [];
      }),
    );
  });
}
