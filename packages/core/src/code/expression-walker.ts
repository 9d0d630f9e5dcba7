import type { Syntax } from "../engine/compiler.ts";
import type { Expression, Node, NodeOf } from "../engine/nodes.ts";
import { bindingOf } from "../syntax/scope.ts";
import { isAssignment, isNullish, unwrap } from "../syntax/tree.ts";
import { joinOf, NOWHERE, testOf, type Point } from "./points.ts";
import { isIncrement } from "./targets.ts";

/** Lays the points of a control-flow graph through expressions, in the order in which they run. */
export abstract class ExpressionWalker {
  readonly start: Point;
  readonly starts = new Map<Node, Point>();
  readonly ends = new Map<Node, Point>();
  readonly operandsRun = new Map<Node, Point>();
  protected current: Point;
  /** Whatever runs next may throw, so a `catch` can come after any of these. */
  protected readonly allDone: Point[] = [];
  readonly #outcomes = new Map<Expression, (Point | undefined)[]>();

  constructor(
    protected readonly syntax: Syntax,
    protected readonly runner: Node,
  ) {
    this.current = this.start = { kind: "start", runner };
  }

  protected abstract visitOther(node: Node): void;

  protected visit(root: Node | undefined): void {
    // `a + b + c` and `a.b().c()` nest to the left, further than the call stack would go.
    const spine: Node[] = [];
    for (let node = root; node; node = this.#firstOperandOf(node)) {
      this.starts.set(node, this.current);
      spine.push(node);
    }
    let skipped: Point | undefined;
    for (let node = spine.pop(); node; node = spine.pop()) {
      if ((node as { questionDotToken?: Node }).questionDotToken) skipped ??= this.current;
      this.#visitRest(node);
      // An optional chain may have skipped the call.
      if (skipped && this.syntax.is(node, "CallExpression")) this.current = joinOf([this.current, skipped]);
      if (this.syntax.is(node, "BinaryExpression")) skipped = undefined;
      this.ends.set(node, this.current);
      // A `finally` block is walked more than once.
      this.#outcomes.delete(node as Expression);
    }
  }

  protected visitChildren(node: Node): void {
    node.forEachChild((child: Node) => this.visit(child));
  }

  protected finish(node: Node): void {
    this.operandsRun.set(node, this.current);
    if (this.current === NOWHERE) return;
    this.current = { kind: "done", node, from: this.current };
    this.allDone.push(this.current);
  }

  #firstOperandOf(node: Node): Node | undefined {
    const { is } = this.syntax;
    if (is(node, "PropertyAccessExpression", "ElementAccessExpression", "CallExpression", "NonNullExpression"))
      return node.expression;
    return is(node, "BinaryExpression") && !this.#isDestructuring(node) ? node.left : undefined;
  }

  #isDestructuring(node: NodeOf<"BinaryExpression">): boolean {
    return (
      this.syntax.is(node.left, "ArrayLiteralExpression", "ObjectLiteralExpression") && isAssignment(this.syntax, node)
    );
  }

  /** All of a node but its first operand. */
  #visitRest(node: Node): void {
    const { syntax } = this;
    const { is } = syntax;
    if (is(node, "Identifier", "PropertyAccessExpression", "NonNullExpression")) return;
    if (is(node, "ElementAccessExpression")) this.visit(node.argumentExpression);
    else if (is(node, "BinaryExpression")) this.#visitOperation(node);
    else if (is(node, "ConditionalExpression")) this.#visitChoice(node);
    else if (is(node, "CallExpression")) {
      for (const argument of node.arguments) this.visit(argument);
      this.finish(node);
    } else if (is(node, "VariableDeclaration")) {
      this.visit(node.initializer);
      this.visit(node.name);
      this.finish(node);
    } else if (is(node, "Parameter", "BindingElement")) {
      const withoutDefault = this.current;
      this.visitChildren(node);
      this.current = joinOf([withoutDefault, this.current]);
    } else {
      this.visitOther(node);
      const isEffect =
        is(
          node,
          "NewExpression",
          "TaggedTemplateExpression",
          "AwaitExpression",
          "YieldExpression",
          "DeleteExpression",
        ) || isIncrement(syntax, node);
      if (isEffect) this.finish(node);
    }
  }

  #visitOperation(node: NodeOf<"BinaryExpression">): void {
    const { left, right } = node;
    const operator = this.syntax.operatorOf(node);
    let skipped = NOWHERE;
    if (operator.startsWith("&&") || operator.startsWith("||")) {
      skipped = this.when(left, operator.startsWith("||"));
      this.current = this.when(left, operator.startsWith("&&"));
    } else if (operator.startsWith("??")) {
      skipped = testOf(this.current, { kind: "present", value: left, holds: true });
      this.current = testOf(this.current, { kind: "present", value: left, holds: false });
    }
    this.visit(right);
    if (this.#isDestructuring(node)) this.visit(left);
    if (isAssignment(this.syntax, node)) this.finish(node);
    if (skipped !== NOWHERE) this.current = joinOf([skipped, this.current]);
  }

  #visitChoice({ condition, whenTrue, whenFalse }: NodeOf<"ConditionalExpression">): void {
    this.visit(condition);
    this.current = this.when(condition, true);
    this.visit(whenTrue);
    const first = this.current;
    this.current = this.when(condition, false);
    this.visit(whenFalse);
    this.current = joinOf([first, this.current]);
  }

  /** The moment at which an expression that was visited has turned out truthy, or falsy. */
  when(written: Expression, isTruthy: boolean): Point {
    const expression = unwrap(this.syntax, written);
    const known = this.#outcomes.get(expression) ?? [];
    this.#outcomes.set(expression, known);
    return (known[Number(isTruthy)] ??= this.#outcomeOf(expression, isTruthy));
  }

  #outcomeOf(value: Expression, holds: boolean): Point {
    const { syntax } = this;
    const { is } = syntax;
    const end = this.ends.get(value) ?? this.start;
    const written = truthOfLiteral(syntax, value);
    if (written !== undefined) return written === holds ? end : NOWHERE;
    if (is(value, "PrefixUnaryExpression") && syntax.operatorOf(value) === "!") return this.when(value.operand, !holds);
    if (is(value, "ConditionalExpression"))
      return joinOf([this.when(value.whenTrue, holds), this.when(value.whenFalse, holds)]);
    const coerced = coercedBy(syntax, value);
    if (coerced) return this.when(coerced, holds);
    if (is(value, "BinaryExpression")) {
      const { left, right } = value;
      const operator = syntax.operatorOf(value);
      if (operator === "," || operator === (holds ? "&&" : "||")) return this.when(right, holds);
      if (operator === "&&" || operator === "||" || operator === "??")
        return joinOf([this.when(left, holds), this.when(right, holds)]);
    }
    return testOf(end, { kind: "truthy", value, holds });
  }
}

function truthOfLiteral(syntax: Syntax, value: Expression): boolean | undefined {
  const { is } = syntax;
  if (is(value, "TrueKeyword", "ObjectLiteralExpression", "ArrayLiteralExpression")) return true;
  if (is(value, "FalseKeyword") || isNullish(syntax, value)) return false;
  if (is(value, "NumericLiteral")) return Number(value.text) !== 0;
  return is(value, "StringLiteral", "NoSubstitutionTemplateLiteral") ? value.text !== "" : undefined;
}

/** The `a` of `Boolean(a)`. */
function coercedBy(syntax: Syntax, value: Expression): Expression | undefined {
  if (!syntax.is(value, "CallExpression") || !syntax.is(value.expression, "Identifier")) return undefined;
  return value.expression.text === "Boolean" && !bindingOf(syntax, value.expression) ? value.arguments[0] : undefined;
}
