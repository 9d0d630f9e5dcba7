import { keyOfAccess } from "../code/aliases.ts";
import { ownerOfThis } from "../code/variables.ts";
import { oncePer } from "../common/memo.ts";
import type { Syntax } from "../engine/compiler.ts";
import type { Expression, Node } from "../engine/nodes.ts";
import { bindingOf } from "../syntax/scope.ts";
import { unwrap } from "../syntax/tree.ts";

/** The value that a question is about: a variable, a parameter or a `this`, or a chain of properties on one. */
export interface Subject {
  readonly declaration: Node;
  readonly path: readonly string[];
}

const subjectsByPath = oncePer<Node, Map<string, Subject>>(() => new Map());

/** The same value is always the same object, so a subject can be the key of a cache. */
export function subjectFor(declaration: Node, path: readonly string[] = []): Subject {
  const subjects = subjectsByPath(declaration);
  const key = path.map((name) => `.${name}`).join("\n");
  const subject = subjects.get(key) ?? { declaration, path };
  subjects.set(key, subject);
  return subject;
}

/** The subject that an expression reads. A global has none, nor has `list[index]`. */
export function subjectOf(syntax: Syntax, expression: Expression): Subject | undefined {
  const { is } = syntax;
  const path: string[] = [];
  let root = unwrap(syntax, expression);
  for (; is(root, "PropertyAccessExpression", "ElementAccessExpression"); root = unwrap(syntax, root.expression)) {
    path.unshift(keyOfAccess(syntax, root));
  }
  const declaration = is(root, "Identifier")
    ? bindingOf(syntax, root)
    : is(root, "ThisKeyword")
      ? ownerOfThis(syntax, root)
      : undefined;
  return declaration && !path.includes("*") ? subjectFor(declaration, path) : undefined;
}
