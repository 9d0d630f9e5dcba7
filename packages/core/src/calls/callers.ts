import { runnerOf } from "../code/variables.ts";
import { append } from "../common/lists.ts";
import type { Compiler } from "../engine/compiler.ts";
import type { ClassNode, Expression, Node, NodeOf, SourceFile } from "../engine/nodes.ts";
import { referencesTo } from "../syntax/scope.ts";
import { contains, declaredName, isFunction, walkBody } from "../syntax/tree.ts";
import { wrappedArgumentsOf } from "./callees.ts";
import { constructorOf } from "./classes.ts";
import { invocationAt } from "./invocations.ts";
import { handoverOf, outsideMentionsOf, useOf, valuesNamedBy, type ValueUse } from "./value-uses.ts";

/** Something that can be called, and whose calls are wanted. */
export interface Wanted {
  /** Whether calling an expression may run it. This is the last word: the search only proposes. */
  readonly isBehind: (expression: Expression) => boolean;
  /** Is given each call of it, and each place where it is handed over as a callback. */
  readonly found: (site: Node) => void;
}

/** A value `is` the wanted function, or `gives` it when it is called or indexed: a factory or a table. */
type Role = "is" | "gives";

interface Watch {
  readonly wanted: Wanted;
  readonly role: Role;
  /** Rules out most namesakes by syntax, before the checker is asked. */
  readonly mayBe: (mention: Expression) => boolean;
}

/**
 * The reverse of `calleesOf`: finds the calls of a function by following it forwards, through every name that it is
 * given. Inside a file it goes by scope. A property or an export goes by its name, and is then confirmed, so a
 * namesake in another file costs a question and changes nothing.
 */
export class Callers {
  readonly #files: SourceFile[] = [];
  readonly #watches = new Map<string, Watch[]>();
  readonly #seen = new Map<Wanted, Record<Role, Set<Node | string>>>();
  readonly #pending: (() => void)[] = [];

  constructor(private readonly compiler: Compiler) {}

  /** Adds a file to those that are searched, for all that is or will be wanted. */
  read(file: SourceFile): void {
    this.#files.push(file);
    for (const [name, watches] of this.#watches) {
      const mentions = outsideMentionsOf(this.compiler, file, name);
      if (mentions.length > 0) for (const watch of watches) this.#lookAt(mentions, watch);
    }
  }

  followFunction(fn: Node, wanted: Wanted): void {
    this.#declaration(this.compiler.is(fn, "Constructor") ? fn.parent : fn, wanted, "is");
  }

  /** For a function that the project does not declare. */
  followName(name: string, wanted: Wanted, mayBe: Watch["mayBe"]): void {
    this.#watch(name, { wanted, role: "is", mayBe });
  }

  /** Does the work that is waiting, and says whether there was any. */
  search(): boolean {
    const hadWork = this.#pending.length > 0;
    for (const step of this.#pending) step();
    this.#pending.length = 0;
    return hadWork;
  }

  #isNew(key: Node | string, wanted: Wanted, role: Role): boolean {
    const seen = this.#seen.get(wanted) ?? { is: new Set(), gives: new Set() };
    this.#seen.set(wanted, seen);
    return seen[role].size < seen[role].add(key).size;
  }

  #watch(name: string, watch: Watch): void {
    append(this.#watches, name, watch);
    for (const file of this.#files) this.#lookAt(outsideMentionsOf(this.compiler, file, name), watch);
  }

  #name(name: string | undefined, wanted: Wanted, role: Role): void {
    if (name !== undefined && this.#isNew(name, wanted, role)) this.#watch(name, { wanted, role, mayBe: () => true });
  }

  #lookAt(mentions: readonly Node[], { wanted, role, mayBe }: Watch): void {
    const { compiler } = this;
    for (const mention of mentions) {
      if (compiler.is(mention, "ExportSpecifier"))
        this.#pending.push(() => this.#name(mention.name.text, wanted, role));
      // `export const { run: start } = tools`
      if (compiler.is(mention, "BindingElement") && compiler.hasModifier(mention, "export"))
        this.#pending.push(() => this.#name(declaredName(compiler, mention), wanted, role));
      for (const value of valuesNamedBy(compiler, mention))
        if (useOf(compiler, value) && mayBe(value)) this.#value(value, wanted, role, false);
    }
  }

  /** Follows a function, a class, a variable or a property by every name that it has. */
  #declaration(declaration: Node, wanted: Wanted, role: Role): void {
    const { compiler } = this;
    const { is } = compiler;
    if (is(declaration, "ArrowFunction", "FunctionExpression", "ClassExpression"))
      this.#value(declaration, wanted, role);
    else if (!this.#isNew(declaration, wanted, role)) return;
    const isMember = is(
      declaration,
      "MethodDeclaration",
      "PropertyDeclaration",
      "PropertyAssignment",
      "ShorthandPropertyAssignment",
    );
    if (is(declaration, "JsxAttribute")) return;
    if (!isMember) for (const use of referencesTo(compiler, declaration)) this.#value(use, wanted, role);
    if (isMember || is(runnerOf(compiler, declaration), "SourceFile"))
      this.#name(declaredName(compiler, declaration), wanted, role);
    if (compiler.hasModifier(declaration, "default")) this.#name("default", wanted, role);
    if (role === "is" && is(declaration.parent, "ObjectLiteralExpression"))
      this.#value(declaration.parent, wanted, "gives");
  }

  #value(value: Expression, wanted: Wanted, role: Role, isSure = true): void {
    this.#pending.push(() => {
      const use = useOf(this.compiler, value);
      if (!use || (role === "is" && !isSure && !wanted.isBehind(value))) return;
      if (this.#isNew(value, wanted, role)) this.#follow(use, value, wanted, role);
    });
  }

  #follow(use: ValueUse, value: Expression, wanted: Wanted, role: Role): void {
    const { compiler } = this;
    if (use.kind === "kept") this.#declaration(use.declaration, wanted, role);
    else if (use.kind === "named") this.#name(use.name, wanted, role);
    else if (use.kind === "passed on") this.#value(use.to, wanted, role);
    else if (use.kind === "returned") this.#declaration(use.by, wanted, "gives");
    else if (use.kind === "listed") this.#value(use.list, wanted, "gives");
    else if (use.kind === "extended") {
      this.#declaration(use.subclass, wanted, role);
      for (const call of superCallsIn(compiler, use.subclass)) if (wanted.isBehind(call.expression)) wanted.found(call);
    } else if (role === "gives") {
      if (use.kind === "argument") return;
      this.#value(use.node as Expression, wanted, "is", false);
      this.#value(use.node as Expression, wanted, "gives");
    } else if (use.kind === "called") {
      if (wanted.isBehind(invocationAt(compiler, use.node).callee)) wanted.found(use.node);
    } else if (use.kind === "argument") {
      const isWrapped =
        compiler.is(use.node, "CallExpression") &&
        wrappedArgumentsOf(compiler, use.node).some((given) => contains(given, value));
      if (isWrapped) this.#value(use.node, wanted, role);
      // The parameters of a function that is written in place get their values directly.
      else if (!isFunction(compiler, value) && wanted.isBehind(value)) wanted.found(value);
    }
    const isOption =
      use.kind === "kept" && role === "is" && !isFunction(compiler, value) && handoverOf(compiler, value);
    if (isOption && wanted.isBehind(value)) wanted.found(value);
  }
}

function superCallsIn(compiler: Compiler, subclass: ClassNode): NodeOf<"CallExpression">[] {
  const constructor = constructorOf(compiler, subclass);
  const calls: NodeOf<"CallExpression">[] = [];
  if (constructor)
    walkBody(compiler, constructor, (node) => {
      if (compiler.is(node, "CallExpression") && compiler.is(node.expression, "SuperKeyword")) calls.push(node);
    });
  return calls;
}
