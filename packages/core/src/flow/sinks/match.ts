import type { Analysis } from "../../analysis.ts";
import {
  INSTANCE,
  isExport,
  nameOfOrigin,
  originBehind,
  originOf,
  wrappedFunctionOf,
  type Origin,
} from "../../calls/origins.ts";
import { fixedInitializerOf } from "../../code/aliases.ts";
import { memoized } from "../../common/memo.ts";
import { listOf, type Target } from "../../config/catalogue-format.ts";
import type { Compiler, Sym, Type } from "../../engine/compiler.ts";
import type { Expression, Node } from "../../engine/nodes.ts";
import { bindingOf, declarationsBehind } from "../../syntax/scope.ts";
import { accessedName, declaredName, receiverOf, unwrap } from "../../syntax/tree.ts";
import { isUntyped, propertyTypeOf } from "../../syntax/types.ts";
import { lineageOf } from "../domain/lineage.ts";
import type { Index, Listed } from "./catalogue-index.ts";
import { isGlob, isInModule, namesModule } from "./modules.ts";
import { untypedNamesOf } from "./untyped-receivers.ts";

/** The entries for the function or property that an expression names. The checker is asked only about listed names. */
export function entriesFor<Entry extends Target>(
  analysis: Analysis,
  index: Index<Entry>,
  expression: Expression,
  accepts: (entry: Entry) => boolean = () => true,
): Listed<Entry>[] {
  const { compiler } = analysis;
  if (compiler.is(expression, "ImportKeyword")) return index.get("import")?.filter(accepts) ?? [];
  const target = memberBehind(compiler, expression);
  const origin = originOf(compiler, target);
  const names = new Set([accessedName(compiler, target), origin && nameOfOrigin(origin)]);
  const matches = new Set<Listed<Entry>>();
  for (const name of new Set([...names, ...namesInOtherFiles(compiler, target, origin)])) {
    for (const entry of index.get(name ?? "") ?? []) {
      if (name && accepts(entry) && isMatch(analysis, entry, name, target, origin)) matches.add(entry);
    }
  }
  return [...matches];
}

/** What an import is called where it is declared, and in the library that it may come from in the end. */
function namesInOtherFiles(compiler: Compiler, target: Expression, origin: Origin | undefined): (string | undefined)[] {
  if (!origin || origin.module === "global" || origin.module.startsWith("node:") || !isExport(origin)) return [];
  const behind = originBehind(compiler, target);
  const declared = declarationsBehind(compiler, target).map((node) => declaredName(compiler, node));
  return [behind && nameOfOrigin(behind), ...declared];
}

function isMatch(
  analysis: Analysis,
  entry: Listed<Target>,
  name: string,
  target: Expression,
  origin?: Origin,
): boolean {
  const { compiler } = analysis;
  if (entry.declaration) return declarationsBehind(compiler, target).includes(entry.declaration);
  if (origin && matchesOrigin(entry, name, origin)) return true;
  if (name === INSTANCE) return false;
  const receiver = receiverOf(compiler, target);
  if (entry.on !== undefined) {
    if (receiver && accessedName(compiler, target) === name && isMemberOf(analysis, entry, receiver, name)) return true;
    if (receiver && !(origin && isExport(origin))) return false;
    // A method that was taken off its object, as in `export const query = pool.query.bind(pool)`.
    const behind = originBehind(compiler, target);
    return !!behind && !isExport(behind) && nameOfOrigin(behind) === name && comesFromOwner(entry, behind);
  }
  if (listOf(entry.module).some(isGlob)) {
    return declarationsBehind(compiler, target).some(
      (declaration) =>
        (declaredName(compiler, declaration) ?? "default") === name &&
        isInModule(analysis, entry, declaration.getSourceFile().fileName),
    );
  }
  const isImported = origin && origin.module !== "global" && !origin.module.startsWith("node:") && isExport(origin);
  const behind = isImported ? originBehind(compiler, target) : undefined;
  return behind !== undefined && matchesOrigin(entry, name, behind);
}

/** Whether the way from an import or a global is proof enough, with no types. */
export function matchesOrigin(entry: Target, name: string, origin: Origin): boolean {
  if (nameOfOrigin(origin) !== name || !namesModule(entry, origin.module)) return false;
  if (entry.on === undefined) return isExport(origin) && (origin.module !== "global" || origin.path.length === 1);
  // The function that an export returns.
  if (name === INSTANCE) return listOf(entry.on).includes(origin.path.at(-2) ?? "default");
  // A static member, or one of an instance that was made or annotated with the class.
  const [first, second] = origin.path;
  const isInstance = origin.path.length === 3 && second === INSTANCE && origin.module !== "global";
  return listOf(entry.on).includes((isInstance ? first : isExport(origin) && origin.path.at(-2)) || "");
}

/** Whether `name` is the entry's member on an expression, or on a pattern that takes a value apart. */
export function isMemberOf(analysis: Analysis, entry: Listed<Target>, receiver: Node, name: string): boolean {
  const { compiler } = analysis;
  if (isPlainBuiltin(compiler, entry, receiver)) return false;
  // A cast may add the type (`node as Element`) or hide it (`req as any`).
  const inner = unwrap(compiler, receiver as Expression);
  const types = [...new Set([receiver, inner])].map((node) => typeAt(compiler, node));
  if (types.some((type) => hasMember(analysis, entry, type, name))) return true;
  if (entry.declaration) return false;
  if (entry.module === "*" && entry.on === "*") return true;
  // A pattern with no annotation gets a type of its own shape, whose properties are `any`.
  const isBare = compiler.is(receiver.parent, "Parameter") && !receiver.parent.type;
  const known = types.map((type) => (isBare ? (propertyTypeOf(compiler, type, name) ?? type) : type));
  if (!known.every((type) => isUntyped(compiler, type))) return false;
  const origin = originBehind(compiler, inner);
  if (origin && comesFromOwner(entry, origin)) return true;
  const untyped = listOf(entry.untyped);
  return untyped.includes("*") || untypedNamesOf(compiler, inner).some((called) => untyped.includes(called));
}

const PLAIN_BUILTINS = new Set("Object Array Map Set WeakMap WeakSet Promise Reflect Math JSON RegExp".split(" "));

/** `Object.assign` and a `new Map()`'s `get` share names with the catalogue, and syntax alone can tell them apart. */
function isPlainBuiltin(compiler: Compiler, entry: Target, receiver: Node): boolean {
  const { is } = compiler;
  const held = is(receiver, "Identifier") ? (fixedInitializerOf(compiler, receiver) ?? receiver) : receiver;
  const name = is(held, "NewExpression") ? held.expression : held;
  if (!is(name, "Identifier") || !PLAIN_BUILTINS.has(name.text) || bindingOf(compiler, name)) return false;
  return !namesModule(entry, "global") || !listOf(entry.on).some((on) => on === "*" || on.includes(name.text));
}

/** An unresolved `res: Response` is no `Request`, but whatever an unresolved `createPool()` returns may be a `Pool`. */
function comesFromOwner(entry: Target, { module, path }: Origin): boolean {
  if (module === "global" || !namesModule(entry, module)) return false;
  const owners = listOf(entry.on);
  return owners.includes("*") || path.some((name) => owners.includes(name)) || entry.untyped === undefined;
}

const typeAt = memoized((compiler: Compiler, node: Node): Type => compiler.typeOf(node));

/** The same question of a type. */
export function hasMember(analysis: Analysis, entry: Listed<Target>, type: Type, name: string): boolean {
  const { compiler } = analysis;
  const { symbols, members } = lineageOf(compiler, type);
  const owners = listOf(entry.on);
  const isInEntry = (symbol: Sym): boolean => isInModule(analysis, entry, compiler.fileNameOf(symbol) ?? "");
  const isOwner = (symbol: Sym): boolean => owners.includes(compiler.nameOf(symbol)) && isInEntry(symbol);
  if (symbols.some(isOwner)) return true;
  return members.some((member) => {
    // `Omit<Request, "body"> & { body: Body }` is still a request, whatever it says of its body.
    const alias = compiler.aliasOf(member);
    const [whole] = alias && compiler.nameOf(alias.symbol) === "Omit" ? alias.typeArguments : [];
    if (whole && lineageOf(compiler, whole).symbols.some(isOwner)) return true;
    const isOpen = entry.declaration || owners.includes("*");
    // A mapped type such as `Pick<Request, "query">` has no lineage, but its members keep their declarations.
    const property =
      isOpen || compiler.objectFormOf(member) === "mapped" ? compiler.propertyOf(member, name) : undefined;
    if (!property || !isInEntry(property)) return false;
    if (owners.includes("*")) return true;
    return compiler
      .declarationsOf(property)
      .some((node) => node === entry.declaration || owners.includes(declaredName(compiler, node.parent) ?? ""));
  });
}

/** `pool.query` for a constant that holds `pool.query.bind(pool)` or `promisify(pool.query)`. */
export function memberBehind(compiler: Compiler, expression: Expression): Expression {
  const target = unwrap(compiler, expression);
  let held = fixedInitializerOf(compiler, target) ?? target;
  for (let inner: Expression | undefined = held; inner; inner = wrappedFunctionOf(compiler, held)) {
    held = unwrap(compiler, inner);
  }
  return receiverOf(compiler, held) ? held : target;
}
