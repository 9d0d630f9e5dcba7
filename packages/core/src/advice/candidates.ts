import type { Analysis } from "../analysis.ts";
import { onlyCalleeOf } from "../calls/callees.ts";
import { modulesOf } from "../calls/modules.ts";
import { WRAPPING_METHODS } from "../catalogue/treatments.ts";
import { memoized } from "../common/memo.ts";
import { hasTag } from "../config/tags.ts";
import type { Compiler, Sym, Type } from "../engine/compiler.ts";
import type { Expression, FunctionNode, Node, SourceFile } from "../engine/nodes.ts";
import { hasReadingVerb } from "../names/parser-names.ts";
import { moduleMembersOf, type Member } from "../nominal/identity/parsers.ts";
import { schemaOutputOf } from "../nominal/identity/schemas.ts";
import { functionOf } from "../syntax/tree.ts";
import { isCallable, isList, originOfType, primitiveOf } from "../syntax/types.ts";

/** A function or a schema that a module offers, whatever it takes and gives. */
export interface Candidate extends Member {
  readonly type: Type;
  /** The file that it is imported from. A method that a factory made is declared elsewhere. */
  readonly file: SourceFile;
  /** The catalogue knows that it gives its argument back. */
  readonly isWrapping?: boolean;
}

/** Each once, however many overloads it has, and without those that are tagged `@unchecked`. */
export const candidatesIn = memoized(({ compiler }: Analysis, file: SourceFile): readonly Candidate[] => {
  const members = moduleMembersOf(compiler, file);
  const isTagged = ({ declaration }: Member): boolean => hasTag(compiler, declaration, "unchecked");
  const unchecked = new Set(members.filter(isTagged).map(({ name }) => name));
  // Of a function's declarations the last has the body.
  const byName = new Map(members.map((member) => [member.name, member]));
  const listed = [...byName.values()].filter(
    ({ name, declaration }) => !unchecked.has(name) && !compiler.hasModifier(declaration, "private"),
  );
  compiler.prefetch(
    "typeOf",
    listed.map(({ declaration }) => declaration),
  );
  return listed
    .map((member): Candidate => ({ ...member, file, type: compiler.typeOf(member.declaration) }))
    .flatMap((candidate) => [candidate, ...methodsOf(compiler, candidate).filter(({ name }) => !byName.has(name))])
    .filter((candidate) => !isTagged(candidate))
    .filter(({ type }) => isCallable(compiler, type) || schemaOutputOf(compiler, type));
});

/** The functions on a value that is not written as an object: `Object.freeze({ parse })`, `defineId("user")`. */
function methodsOf(compiler: Compiler, holder: Candidate): Candidate[] {
  const { type, declaration } = holder;
  const isHolder =
    compiler.is(declaration, "VariableDeclaration") &&
    !primitiveOf(compiler, type) &&
    !isList(compiler, type) &&
    originOfType(compiler, type) !== "library" &&
    !schemaOutputOf(compiler, type);
  const isInstance = compiler.objectFormOf(type) === "class";
  return (isHolder ? compiler.propertiesOf(type) : []).flatMap((property): Candidate[] => {
    const key = compiler.nameOf(property);
    // The methods of an instance, such as a cache's `get`, mostly hand out what it holds.
    if (!/^[a-z]\w*$/i.test(key) || (isInstance && !hasReadingVerb(key) && !isWrapping(compiler, property))) return [];
    const declared = compiler.declarationsOf(property).at(-1) ?? declaration;
    return [
      {
        ...holder,
        name: `${holder.name}.${key}`,
        declaration: declared,
        type: compiler.typeOfSymbol(property),
        isWrapping: isWrapping(compiler, property),
      },
    ];
  });
}

function isWrapping(compiler: Compiler, method: Sym): boolean {
  const modules = modulesOf(compiler, compiler.fileNameOf(method) ?? "");
  return WRAPPING_METHODS.some(
    (row) => row.names.includes(compiler.nameOf(method)) && row.modules.some((each) => modules.includes(each)),
  );
}

/** The function that runs when a candidate is called, if its body is in sight. */
export function bodyOf(compiler: Compiler, declaration: Node): FunctionNode | undefined {
  const own = functionOf(compiler, declaration);
  if (own) return own.body ? own : undefined;
  const value = valueOf(compiler, declaration);
  return value && onlyCalleeOf(compiler, value);
}

export function valueOf({ is }: Compiler, declaration: Node): Expression | undefined {
  if (is(declaration, "ShorthandPropertyAssignment")) return declaration.name;
  return is(declaration, "VariableDeclaration", "PropertyAssignment", "PropertyDeclaration")
    ? declaration.initializer
    : undefined;
}
