// Finds the entry of the catalogue that says what flows through a call. An entry can silence a finding, so a name is
// never enough: the function must be declared in the entry's module, or be reached from an import of it.
import type { Analysis } from "../../analysis.ts";
import { ownDeclarationsOf } from "../../calls/declarations.ts";
import { INSTANCE, nameOfOrigin, originBehind, originOf, type Origin } from "../../calls/origins.ts";
import { memoized, oncePer } from "../../common/memo.ts";
import { listOf, type CallEntry, type CallOutput } from "../../config/catalogue-format.ts";
import type { Compiler } from "../../engine/compiler.ts";
import type { Expression, Node } from "../../engine/nodes.ts";
import { declarationsBehind } from "../../syntax/scope.ts";
import { accessedName, declaredName, dottedName, outermostWrapper, receiverOf, unwrap } from "../../syntax/tree.ts";
import { isUntyped, presentMembers } from "../../syntax/types.ts";
import { lineageOf } from "../domain/lineage.ts";
import { callIndex, configuredCallIndex, type Index } from "./catalogue-index.ts";
import { isInReach } from "./imports-in-reach.ts";
import { isMemberOf, matchesOrigin } from "./match.ts";
import { isInModule, namesModule } from "./modules.ts";
import { untypedNamesOf } from "./untyped-receivers.ts";

/** What `parseonce.json`, or else the catalogue, says flows to a call's result or to the parameters of its callback. */
export function callEntryFor(analysis: Analysis, callee: Expression, to: CallOutput = "result"): CallEntry | undefined {
  return configuredCallEntryFor(analysis, callee, to) ?? entryIn(analysis, callIndex, callee, to);
}

export function configuredCallEntryFor(analysis: Analysis, callee: Expression, to: CallOutput): CallEntry | undefined {
  const index = configuredCallIndex(analysis);
  return index.size > 0 ? entryIn(analysis, index, callee, to) : undefined;
}

function entryIn(
  analysis: Analysis,
  index: Index<CallEntry>,
  expression: Expression,
  to: CallOutput,
): CallEntry | undefined {
  const callee = calleeAt(analysis.compiler, expression);
  const isTag = analysis.compiler.is(callee.call, "TaggedTemplateExpression");
  const applies = (entry: CallEntry): boolean => (entry.to ?? to) === to && (isTag || entry.as !== "bound");
  const patterns = patternsIn(index).filter((pattern) =>
    callee.names.some((name) => name.startsWith(pattern.slice(0, -1))),
  );
  return [...callee.names, ...patterns]
    .flatMap((name) => index.get(name) ?? [])
    .find((entry) => applies(entry) && isCovered(analysis, entry, callee));
}

/** The names that end in `*`, the longest first. */
const patternsIn = oncePer((index: Index<CallEntry>): readonly string[] =>
  [...index.keys()].filter((name) => name.endsWith("*")).sort((one, other) => other.length - one.length),
);

/** All that tells whose function a call runs. */
interface Callee {
  readonly target: Expression;
  readonly call: Node;
  /** As its library knows it, under whatever name it is imported. */
  readonly names: readonly string[];
  readonly declarations: readonly Node[];
  readonly origin: Origin | undefined;
}

const calleeAt = memoized((compiler: Compiler, expression: Expression): Callee => {
  const target = unwrap(compiler, expression);
  const named = declarationsBehind(compiler, target);
  const isOurs = named.every((node) => compiler.originOf(node.getSourceFile().fileName) === "project");
  const held = isOurs && named.length > 0 ? libraryFunctionsHeldBy(compiler, target) : [];
  const declarations = held.length > 0 ? held : named;
  const traced = isOurs ? originBehind(compiler, target) : originOf(compiler, target);
  // Any name that the file does not declare passes for a global, so only a declaration proves one.
  const origin = traced?.module === "global" && (traced.path.length > 1 || named.length > 0) ? undefined : traced;
  const names = [
    origin && nameOfOrigin(origin),
    held.length === 0 && (!origin || receiverOf(compiler, target)) ? accessedName(compiler, target) : undefined,
    ...declarations.map((declaration) => declaredName(compiler, declaration)),
  ].filter((name) => name !== undefined);
  const call = outermostWrapper(compiler, target).parent;
  return { target, call, names: names.length > 0 ? [...new Set(names)] : [INSTANCE], declarations, origin };
});

/** The project may hand a library's function around, as in `const { useQuery } = useApi()`. Its type still tells. */
function libraryFunctionsHeldBy(compiler: Compiler, holder: Expression): readonly Node[] {
  const symbol = compiler.symbolOfType(compiler.typeOf(holder));
  const fileName = symbol && compiler.fileNameOf(symbol);
  const origin = fileName === undefined ? "project" : compiler.originOf(fileName);
  if (!symbol || origin === "project") return [];
  // A type such as `Function` is nobody's function in particular.
  return compiler
    .declarationsOf(symbol)
    .filter((node) => origin === "dependency" || compiler.is(node, "FunctionDeclaration", "MethodSignature"));
}

function isCovered(analysis: Analysis, entry: CallEntry, callee: Callee): boolean {
  const { compiler } = analysis;
  const { target, declarations, origin } = callee;
  const receiver = receiverOf(compiler, target);
  if (entry.on === "*" && !receiver) return false;
  const isInEntry =
    declarations.some((declaration) => isInModule(analysis, entry, declaration.getSourceFile().fileName)) ||
    (origin !== undefined && namesModule(entry, origin.module));
  if (isInEntry && (entry.on === undefined || entry.on === "*" || isOnOwner(analysis, entry, callee))) return true;
  return isGenerated(compiler, entry, callee) || isUntypedUse(compiler, entry, callee);
}

function isOnOwner(analysis: Analysis, entry: CallEntry, { target, origin, declarations }: Callee): boolean {
  const { compiler } = analysis;
  const receiver = receiverOf(compiler, target);
  const owners = listOf(entry.on);
  if (origin && matchesOrigin(entry, nameOfOrigin(origin), origin)) return true;
  // `Reflect` is a namespace, and its block has no name.
  const isDeclaredOnOwner = ({ parent }: Node): boolean =>
    owners.includes(declaredName(compiler, compiler.is(parent, "ModuleBlock") ? parent.parent : parent) ?? "");
  if (declarations.some((node) => !compiler.is(node, "SourceFile") && isDeclaredOnOwner(node))) return true;
  const { module, on, name } = entry;
  return !!receiver && isMemberOf(analysis, { module, on, name }, receiver, accessedName(compiler, target) ?? "");
}

/** Generated code lies anywhere, and is known by a type that it returns or a class that it declares. */
function isGenerated(compiler: Compiler, entry: CallEntry, { call, declarations }: Callee): boolean {
  const generated = listOf(entry.generated);
  if (generated.length === 0 || !compiler.is(call, "CallExpression", "TaggedTemplateExpression")) return false;
  const results = presentMembers(compiler, compiler.typeOf(call)).flatMap((type) => lineageOf(compiler, type).symbols);
  return (
    results.some((symbol) => generated.includes(compiler.nameOf(symbol))) ||
    declarations.some((declaration) =>
      compiler
        .nodesOf(declaration.getSourceFile(), "ClassDeclaration")
        .some((node) => generated.includes(declaredName(compiler, node) ?? "")),
    )
  );
}

function isUntypedUse(compiler: Compiler, entry: CallEntry, { target, origin }: Callee): boolean {
  const untyped = listOf(entry.untyped);
  const holder = receiverOf(compiler, target) ?? target;
  if (untyped.length === 0 || !isUntyped(compiler, compiler.typeOf(holder))) return false;
  if (origin && listOf(entry.generated).some((name) => origin.path.includes(name))) return true;
  // What visibly comes from another package is not this one's.
  if (origin && isFromPackage(compiler, origin)) return false;
  const names = holder === target ? [] : [dottedName(compiler, holder) ?? "", ...untypedNamesOf(compiler, holder)];
  if (names.some((name) => untyped.includes(name))) return true;
  return untyped.includes("*") && isInReach(compiler, entry, target.getSourceFile());
}

/** A path may be spelled like a package, as `@app/db` is, and one that does not resolve may be an alias such as `@/db`. */
function isFromPackage(compiler: Compiler, { module, references: [imported] = [] }: Origin): boolean {
  if (module === "global" || !/^@?\w/.test(module)) return false;
  const isInOtherFile = (node: Node): boolean => node.getSourceFile() !== imported?.name.getSourceFile();
  return !imported || !ownDeclarationsOf(compiler, imported.name).some(isInOtherFile);
}
