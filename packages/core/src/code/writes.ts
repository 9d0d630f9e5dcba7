import type { Syntax } from "../engine/compiler.ts";
import type { Expression, Node, NodeOf } from "../engine/nodes.ts";
import { oncePerNode } from "../syntax/per-node.ts";
import { accessOn, isFunction, outermostWrapper, receiverOf, textOfName, unwrap } from "../syntax/tree.ts";
import { entryKeyFor, keyOfAccess } from "./aliases.ts";
import { assignmentTo, isDeclaredName } from "./targets.ts";
import { isBoundOnEntry, mentionsOf, rootDeclarationOf } from "./variables.ts";

/** A place that may give a variable, or a part of it, a new value. */
export interface Write {
  /** The declaration, assignment, call or head of a loop that does it. */
  readonly node: Node;
  /** The variable or the part of it, as it is written there. */
  readonly target: Expression;
  /** The keys from the variable to that part; `*` is any key. */
  readonly path: readonly string[];
  /** Whether a `method` of the target, or a call that gets it as an `argument`, changes it is for `mayChange` to say. */
  readonly form: "declaration" | "assignment" | "method" | "argument";
}

const known = new WeakMap<Node, readonly Write[]>();

/** The writes to a variable, a parameter or a `this`, also through other names, in the order in which they end. */
export function writesTo(syntax: Syntax, declaration: Node): readonly Write[] {
  // A chain of names may be longer than the call stack is deep, so its far end is worked out first.
  const names = new Set([declaration]);
  for (const name of names) if (!known.has(name)) for (const { alias } of aliasesOf(syntax, name)) names.add(alias);
  for (const name of [...names].reverse()) if (!known.has(name)) known.set(name, gatherWrites(syntax, name));
  return known.get(declaration) ?? [];
}

function gatherWrites(syntax: Syntax, declaration: Node): Write[] {
  const writes = [...ownWritesTo(syntax, declaration)];
  for (const { alias, path } of aliasesOf(syntax, declaration)) {
    const further = known.get(alias) ?? [];
    if (further.some(isRebinding)) continue;
    for (const write of further)
      if (write.form !== "declaration") writes.push({ ...write, path: [...path, ...write.path] });
  }
  return writes.sort((one, other) => one.node.end - other.node.end);
}

/** Whether a write gives the variable itself another value. */
export function isRebinding({ form, path }: Write): boolean {
  return form === "assignment" && path.length === 0;
}

/** Whether a write can touch what lies at a path, or a part of that, or what holds it. */
export function touches(write: Write, path: readonly string[]): boolean {
  return path.every((wanted, index) => {
    const key = write.path[index] ?? "*";
    return key === wanted || key === "*" || wanted === "*";
  });
}

const ownWritesTo = oncePerNode((syntax, declaration: Node): readonly Write[] =>
  mentionsOf(syntax, declaration).flatMap((mention) => writeThrough(syntax, mention) ?? []),
);

/** The write, if any, that one mention of a variable or a property is the start of. */
export function writeThrough(syntax: Syntax, mention: Expression): Write | undefined {
  const { is } = syntax;
  if (isDeclaredName(syntax, mention)) {
    return isBoundOnEntry(syntax, mention.parent)
      ? undefined
      : { node: rootDeclarationOf(syntax, mention.parent), target: mention, path: [], form: "declaration" };
  }
  const { outer, path } = accessesOn(syntax, mention);
  const assignment = assignmentTo(syntax, outer);
  if (assignment) return { node: assignment, target: outer, path, form: "assignment" };
  const call = outer.parent;
  if (!is(call, "CallExpression")) return undefined;
  if (call.expression !== outer) return { node: call, target: outer, path, form: "argument" };
  const method = path.pop();
  const target = receiverOf(syntax, unwrap(syntax, outer));
  if (method === undefined || !target) return undefined;
  // What a map holds is changed where it is, as by `groups.get(key).push(item)`.
  const [entry] = method === "get" && call.arguments.length === 1 ? call.arguments : [];
  const inner = entry && writeThrough(syntax, call);
  if (inner) return { ...inner, path: [...path, entryKeyFor(syntax, entry), "1", ...inner.path] };
  return { node: call, target, path, form: "method" };
}

/** The `a.b.c` around an `a`, with its keys. */
function accessesOn(syntax: Syntax, root: Expression): { outer: Expression; path: string[] } {
  const path: string[] = [];
  let outer = outermostWrapper(syntax, root);
  for (let access = accessOn(syntax, outer); access; access = accessOn(syntax, outer)) {
    path.push(keyOfAccess(syntax, access));
    outer = outermostWrapper(syntax, access);
  }
  return { outer, path };
}

interface Alias {
  readonly alias: Node;
  readonly path: readonly string[];
}

/** The second names of a variable's parts: `const part = whole.part`, a pattern, or a loop's name for each element. */
const aliasesOf = oncePerNode((syntax, declaration: Node): readonly Alias[] => {
  // Once a variable is given another object, a second name may no longer mean the same one.
  if (ownWritesTo(syntax, declaration).some(isRebinding)) return [];
  return mentionsOf(syntax, declaration).flatMap((mention) => {
    const { is } = syntax;
    const { outer, path } = accessesOn(syntax, mention);
    const { parent } = outer;
    if (is(parent, "VariableDeclaration"))
      return parent.initializer === outer ? namesDeclaredBy(syntax, parent, path) : [];
    if (is(parent, "ForOfStatement") && is(parent.initializer, "VariableDeclarationList"))
      return parent.initializer.declarations.flatMap((each) => namesDeclaredBy(syntax, each, [...path, "*"]));
    if (!is(parent, "CallExpression") || parent.expression !== outer || path.pop() !== "forEach") return [];
    const [callback] = parent.arguments;
    const each = isFunction(syntax, callback) ? callback.parameters[0] : undefined;
    return each ? namesDeclaredBy(syntax, each, [...path, "*"]) : [];
  });
});

/** The names that a binding declares, each with the keys that lead to it. */
export function namesDeclaredBy(
  syntax: Syntax,
  binding: NodeOf<"VariableDeclaration" | "Parameter" | "BindingElement">,
  path: readonly string[] = [],
): Alias[] {
  const { name } = binding;
  if (syntax.is(name, "Identifier")) return [{ alias: binding, path }];
  return [...name.elements].flatMap((element, index) => {
    if (!syntax.is(element, "BindingElement") || element.dotDotDotToken || !element.name) return [];
    const isNamed = syntax.is(name, "ObjectBindingPattern");
    const key = isNamed ? textOfName(syntax, element.propertyName ?? element.name) : String(index);
    return namesDeclaredBy(syntax, element, [...path, key ?? "*"]);
  });
}
