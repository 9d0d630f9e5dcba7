import { nameOfOrigin, originOf, wrappedFunctionOf } from "../calls/origins.ts";
import type { Compiler } from "../compiler/compiler.ts";
import { oncePer } from "../compiler/memo.ts";
import type { Expression, Node, SourceFile } from "../compiler/nodes.ts";
import { projectFiles } from "../compiler/search.ts";
import {
  accessedName,
  declaredName,
  isAssignment,
  isFunction,
  outermostWrapper,
  textOfName,
  unwrap,
} from "../compiler/tree.ts";

/** One name that is given to what another name stands for. */
export interface Renaming {
  readonly from: string;
  readonly to: string;
}

// Trees never change, so an edit reads only the edited file again.
const renamingsByFile = new WeakMap<SourceFile, readonly Renaming[]>();

/** For each name that the project's files export or hold something under, the names that this something first had. */
export const aliasedNames = oncePer((compiler: Compiler): ReadonlyMap<string, readonly string[]> => {
  const direct = new Map<string, Set<string>>();
  for (const { from, to } of renamings(compiler)) direct.set(to, (direct.get(to) ?? new Set<string>()).add(from));
  return new Map(
    [...direct].map(([name, sources]) => {
      const all = new Set(name === "default" ? [] : sources);
      for (const source of all) if (source !== "default") for (const other of direct.get(source) ?? []) all.add(other);
      return [name, [...all]];
    }),
  );
});

export const renamings = oncePer((compiler: Compiler): readonly Renaming[] =>
  projectFiles(compiler).flatMap((file) => {
    if (!renamingsByFile.has(file)) renamingsByFile.set(file, renamingsIn(compiler, file));
    return renamingsByFile.get(file) ?? [];
  }),
);

function renamingsIn(compiler: Compiler, file: SourceFile): Renaming[] {
  const { is, nodesOf } = compiler;
  const found: Renaming[] = [];
  const add = (value: Expression | undefined, to: string | undefined): void => {
    if (!value || to === undefined) return;
    for (const from of namesOf(compiler, value)) if (from !== to) found.push({ from, to });
  };
  const addMembers = (value: Expression | undefined): void => {
    const object = value && unwrap(compiler, value);
    for (const member of is(object, "ObjectLiteralExpression") ? object.properties : []) {
      if (is(member, "PropertyAssignment")) add(member.initializer, textOfName(compiler, member.name));
    }
  };
  for (const { propertyName, name } of nodesOf(file, "ExportSpecifier")) {
    if (propertyName) found.push({ from: propertyName.text, to: name.text });
  }
  for (const statement of file.statements) {
    if (is(statement, "ExportAssignment")) add(statement.expression, "default");
    if (is(statement, "ExpressionStatement") && isAssignment(compiler, statement.expression)) {
      add(statement.expression.right, exportedName(compiler, statement.expression.left));
      addMembers(statement.expression.right);
    }
    for (const variable of is(statement, "VariableStatement") ? statement.declarationList.declarations : []) {
      add(variable.initializer, textOfName(compiler, variable.name));
      addMembers(variable.initializer);
      for (const { propertyName, name } of is(variable.name, "ObjectBindingPattern") ? variable.name.elements : []) {
        const [from, to] = [textOfName(compiler, propertyName), textOfName(compiler, name)];
        if (from !== undefined && to !== undefined) found.push({ from, to });
      }
    }
  }
  return found;
}

/** The names under which a function that this expression refers to may have been declared. */
export function namesOf(compiler: Compiler, expression: Expression): string[] {
  let target = unwrap(compiler, expression);
  for (let inner = wrappedFunctionOf(compiler, target); inner; inner = wrappedFunctionOf(compiler, target)) {
    target = unwrap(compiler, inner);
  }
  const written = accessedName(compiler, target);
  if (written === undefined) return [];
  const origin = compiler.is(target, "Identifier") ? originOf(compiler, target) : undefined;
  return origin && nameOfOrigin(origin) !== written ? [written, nameOfOrigin(origin)] : [written];
}

/** What `make()(…)` and `table[key](…)` call has no name, so these stand in for one. */
export const calledName = (maker: string): string => `${maker}()`;
export const pickedName = (table: string): string => `${table}[]`;

/** The names by which other code calls a function. */
export function callableNamesOf(compiler: Compiler, fn: Node): string[] {
  const { is } = compiler;
  let holder = is(fn, "Constructor") ? fn.parent : fn;
  const names = [declaredName(compiler, holder), compiler.hasModifier(holder, "default") ? "default" : undefined];
  if (isFunction(compiler, fn) && is(fn, "ArrowFunction", "FunctionExpression")) {
    holder = outermostWrapper(compiler, fn).parent;
    while (wrappedFunctionOf(compiler, holder)) holder = outermostWrapper(compiler, holder as Expression).parent;
    if (is(holder, "ExportAssignment")) names.push("default");
    else if (isAssignment(compiler, holder)) names.push(exportedName(compiler, holder.left));
    else names.push(declaredName(compiler, holder));
  }
  return names.filter((name) => name !== undefined);
}

function exportedName(compiler: Compiler, target: Expression): string | undefined {
  const name = accessedName(compiler, target);
  return name === "exports" ? "default" : name;
}
