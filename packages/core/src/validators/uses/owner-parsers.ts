import type { Analysis } from "../../analysis.ts";
import { declarationsCalledBy } from "../../calls/callees.ts";
import { prefetchCallees } from "../../calls/declarations.ts";
import { memoized } from "../../common/memo.ts";
import type { Compiler } from "../../engine/compiler.ts";
import type { Expression, Node, SourceFile } from "../../engine/nodes.ts";
import { MAKING_VERBS, PARSER_WORDS, READING_VERBS } from "../../names/parser-names.ts";
import { wordsOf } from "../../names/words.ts";
import type { NominalType, Parser } from "../../nominal/identity/nominal-type.ts";
import { nominalsOf } from "../../nominal/identity/nominals.ts";
import { parserDeclaredBy, yieldsOf } from "../../nominal/identity/parsers.ts";
import { bindingOf } from "../../syntax/scope.ts";
import { accessedName, declaredName, functionOf, rootOf, someNode, unwrap } from "../../syntax/tree.ts";
import { isPure } from "../purity.ts";
import { canThrow } from "../verdicts.ts";

/** A function in a nominal type's owner that parses, and does nothing else. */
export interface OwnerParser {
  readonly parser: Parser;
  readonly nominal: NominalType;
}

export function ownerParserOf(analysis: Analysis, callee: Expression): OwnerParser | undefined {
  const declaration = candidateBehind(analysis.compiler, callee);
  const owner = declaration && yieldsNominal(analysis, declaration) && parserDeclaredBy(analysis, declaration);
  return owner && !owner.parser.isUnchecked && onlyParses(analysis.compiler, owner.parser, owner.nominal)
    ? owner
    : undefined;
}

/** Whether a callee can hand back a nominal type. Far cheaper than finding that type's owner and all its parsers. */
export function mayYieldNominal(analysis: Analysis, callee: Expression): boolean {
  const declaration = candidateBehind(analysis.compiler, callee);
  return declaration !== undefined && yieldsNominal(analysis, declaration);
}

const yieldsNominal = memoized((analysis: Analysis, declaration: Node): boolean => {
  const { compiler } = analysis;
  return compiler
    .callSignaturesOf(compiler.typeOf(declaration))
    .flatMap((signature) => yieldsOf(compiler, signature))
    .some(({ type }) => nominalsOf(analysis, type).length > 0);
});

/** The declaration behind a callee, unless its name or its written result rule out a parser. It needs no types. */
export function candidateBehind(compiler: Compiler, callee: Expression): Node | undefined {
  const name = nameToResolve(compiler, callee);
  const declaration = name && declarationsCalledBy(compiler, name).at(-1);
  return declaration && mayBeParser(compiler, declaration) ? declaration : undefined;
}

/** Announces the callees that `candidateBehind` is about to be given. */
export function prefetchCandidates(compiler: Compiler, callees: readonly Expression[]): void {
  prefetchCallees(
    compiler,
    callees.flatMap((callee) => nameToResolve(compiler, callee) ?? []),
  );
}

/** All the calls of one import share its name, which is then resolved once. */
export function nameToResolve(compiler: Compiler, expression: Expression): Expression | undefined {
  const callee = unwrap(compiler, expression);
  const root = rootOf(compiler, callee);
  const binding = compiler.is(root, "Identifier") ? bindingOf(compiler, root) : undefined;
  if (!binding || !isModuleLevel(compiler, binding)) return undefined;
  if (root === callee) return (binding as { name?: Expression }).name;
  // A method of some list or service is none of a module's own functions.
  return PARSER_WORDS.has(wordsOf(accessedName(compiler, callee) ?? "")[0] ?? "") ? callee : undefined;
}

function isModuleLevel({ is }: Compiler, binding: Node): boolean {
  if (is(binding, "ImportSpecifier", "ImportClause", "NamespaceImport")) return true;
  const statement = is(binding, "VariableDeclaration") ? binding.parent.parent : binding;
  return is(statement.parent, "SourceFile");
}

const PLAIN_RESULT = /^(?:Promise<)?(?:(?:void|boolean|string|number|undefined|null)(?:\[\])?(?: \| )?)+>?$/;

/** What `onlyParses` needs, from text alone: most functions are then never given to the checker. */
const mayBeParser = memoized((compiler: Compiler, declaration: Node): boolean => {
  if (PLAIN_RESULT.test(functionOf(compiler, declaration)?.type?.getText() ?? "")) return false;
  const words = wordsOf(declaredName(compiler, declaration) ?? "");
  if (words.some((word) => READING_VERBS.has(word))) return true;
  const noun = words.filter((word) => !PARSER_WORDS.has(word));
  return typeNamesIn(compiler, declaration.getSourceFile()).some((name) => noun.every((word) => name.includes(word)));
});

const typeNamesIn = memoized((compiler: Compiler, file: SourceFile): readonly string[] => {
  const isLibrary = compiler.originOf(file.fileName) === "library";
  const names = isLibrary ? [] : (file.text.match(/(?<=\b(?:type|as|is|class|interface) |[:<"'] ?)[A-Z]\w*/g) ?? []);
  return [...new Set(names)].map((name) => name.toLowerCase());
});

/** `saveUser(name): UserId` and `parentOf(path): Path` make the type too, but they do more than parse. */
function onlyParses(compiler: Compiler, { name, declaration, isAsync }: Parser, nominal: NominalType): boolean {
  const words = wordsOf(name.replace(/.*\./, ""));
  if (words.some((word) => READING_VERBS.has(word))) return true;
  const own = wordsOf(nominal.name);
  if (isAsync || !words.every((word) => PARSER_WORDS.has(word) || own.includes(word))) return false;
  const fn = functionOf(compiler, declaration);
  return !words.some((word) => MAKING_VERBS.has(word)) || !fn?.body || isPure(compiler, fn);
}

/** A total conversion, such as `toSlug(title)`, says nothing about its input. */
export function canFail(compiler: Compiler, { name, shape, declaration }: Parser): boolean {
  const fn = functionOf(compiler, declaration);
  if (shape !== "throws" || !fn?.body || /parse|valid/i.test(name) || canThrow(compiler, fn)) return true;
  return someNode(
    fn.body,
    (node) => compiler.is(node, "CallExpression") && /parse|valid/i.test(accessedName(compiler, node.expression) ?? ""),
  );
}
