import type { Treatment } from "../catalogue/treatments.ts";
import { writtenAs } from "../code/aliases.ts";
import { isReassigned } from "../code/targets.ts";
import { parametersOf, rootDeclarationOf } from "../code/variables.ts";
import { isRebinding, writesTo } from "../code/writes.ts";
import { DEEPEST_RUN } from "../common/limits.ts";
import { Conditions } from "../conditions/conditions.ts";
import { proofBy, type Fact } from "../conditions/facts.ts";
import { alwaysLeaves } from "../conditions/leaves.ts";
import type { Compiler } from "../engine/compiler.ts";
import type { Expression, FunctionNode, Node, NodeOf } from "../engine/nodes.ts";
import { walk } from "../engine/walk.ts";
import { evaluate } from "../evaluate/interpreter/expressions.ts";
import { bind } from "../evaluate/interpreter/functions.ts";
import { childScope, Thrown, Undecided } from "../evaluate/machine.ts";
import { run } from "../evaluate/run.ts";
import { Fields, isPrimitive, sourceOf, type RuntimeValue } from "../evaluate/values.ts";
import { bindingOf } from "../syntax/scope.ts";
import { contains, dottedName, isNullish, unwrap, walkBody } from "../syntax/tree.ts";
import type { Primitive } from "../syntax/types.ts";

/** What is known of one argument. */
export interface Argument {
  /** How it comes from the value that is being parsed, if it does. */
  readonly treatment?: Treatment | undefined;
  readonly primitive?: Primitive | undefined;
  readonly constant?: { readonly value: RuntimeValue } | undefined;
}

const OMITTED: Argument = { constant: { value: undefined } };

/** One call of a function, with what is known of its arguments. It says which parts of the body can then run. */
export class Scenario {
  readonly #ruledOut: Conditions<boolean>;
  readonly #depth: number;
  /** The calls that one question has led to, so that each is read once. */
  readonly #entered: Map<FunctionNode, Map<string, Scenario>>;

  /** With `isObject`, the type that is made has parts, so that taking a value apart and building it again keeps it. */
  constructor(
    readonly compiler: Compiler,
    readonly fn: FunctionNode,
    private readonly args: readonly Argument[],
    readonly isObject: boolean,
    caller?: Scenario,
  ) {
    this.#ruledOut = new Conditions(
      compiler,
      proofBy((fact) => this.#contradicts(fact)),
    );
    this.#depth = caller ? caller.#depth + 1 : 0;
    this.#entered = caller ? caller.#entered : new Map<FunctionNode, Map<string, Scenario>>();
  }

  /** A call that this one makes. */
  enter(fn: FunctionNode, args: readonly Argument[]): Scenario | undefined {
    if (this.#depth >= DEEPEST_RUN) return undefined;
    const known = this.#entered.get(fn) ?? new Map<string, Scenario>();
    // A recursion that counts would never meet the same arguments again.
    const given = this.#isRecursive(known) ? args.map(({ treatment }) => ({ treatment })) : args;
    const key = JSON.stringify(
      given.map(({ treatment, primitive, constant }: Argument) => [
        treatment,
        primitive,
        constant && sourceOf(constant.value),
      ]),
    );
    const scenario = known.get(key) ?? new Scenario(this.compiler, fn, given, this.isObject, this);
    this.#entered.set(fn, known.set(key, scenario));
    return scenario;
  }

  get hasInput(): boolean {
    return this.args.some(({ treatment }) => treatment !== undefined);
  }

  canRun(node: Node): boolean {
    return !this.#ruledOut.before(node);
  }

  canReturnFalsy(): boolean {
    return !this.#ruledOut.onReturn(this.fn, "falsy");
  }

  /** By a bare `return`, or by reaching the end of the body. */
  canReturnNothing(): boolean {
    const { compiler, fn } = this;
    if (!compiler.is(fn.body, "Block")) return false;
    let canReturn = !alwaysLeaves(compiler, fn.body) && !this.#ruledOut.after(fn.body);
    walkBody(compiler, fn, (node) => {
      canReturn ||= compiler.is(node, "ReturnStatement") && !node.expression && this.canRun(node);
    });
    return canReturn;
  }

  argumentFor(parameter: Node): Argument | undefined {
    const index = parametersOf(this.compiler, this.fn).findIndex((other) => other === parameter);
    return index === -1 ? undefined : (this.args[index] ?? OMITTED);
  }

  /** The primitive that an expression is, because it is an argument as that came in. */
  primitiveOf(expression: Expression): Primitive | undefined {
    const { compiler } = this;
    const name = writtenAs(compiler, expression);
    const binding = compiler.is(name, "Identifier") ? bindingOf(compiler, name) : undefined;
    const primitive = binding && this.argumentFor(binding)?.primitive;
    const isReplaced = (parameter: Node): boolean =>
      writesTo(compiler, parameter).some(
        (write) => isRebinding(write) && write.node.end <= name.pos && this.canRun(write.node),
      );
    return primitive && !isReplaced(binding) ? primitive : undefined;
  }

  /** What an expression gives, where the constant arguments decide that. */
  constantOf(expression: Expression): { value: RuntimeValue } | undefined {
    const { compiler, fn } = this;
    const result = run(compiler, (machine) => {
      const scope = childScope(machine, undefined, { fn, self: undefined });
      for (const parameter of parametersOf(compiler, fn)) {
        const constant = this.argumentFor(parameter)?.constant;
        if (constant && !parameter.dotDotDotToken && !isReassigned(compiler, parameter))
          attempt(() => bind(machine, parameter, constant.value, scope));
      }
      for (const variable of variablesBehind(compiler, fn, expression)) {
        attempt(() => {
          const value = variable.initializer && evaluate(machine, variable.initializer, scope);
          // What is made empty may be filled by the statements that are passed over.
          if (isPrimitive(value) || (value instanceof Fields && Object.keys(value.entries).length > 0))
            bind(machine, variable, value, scope);
        });
      }
      return { value: evaluate(machine, expression, scope) };
    });
    return result instanceof Error ? undefined : result;
  }

  #isRecursive(calls: ReadonlyMap<string, Scenario>): boolean {
    return [...calls.values()].some((other) => other.#depth < this.#depth);
  }

  #contradicts(fact: Fact): boolean {
    if (fact.kind === "returned") return false;
    const truth = fact.kind === "truthy" ? this.#truthOf(fact.value) : this.#equalityOf(fact);
    return truth !== undefined && truth !== fact.holds;
  }

  #truthOf(test: Expression): boolean | undefined {
    const { compiler } = this;
    const node = unwrap(compiler, test);
    const asked =
      compiler.is(node, "BinaryExpression") && compiler.operatorOf(node) === "instanceof"
        ? node.left
        : compiler.is(node, "CallExpression") && dottedName(compiler, node.expression) === "Array.isArray"
          ? node.arguments[0]
          : undefined;
    if (asked && this.primitiveOf(asked)) return false;
    const constant = this.constantOf(node);
    return constant && Boolean(constant.value);
  }

  #equalityOf({ value, other, isStrict }: Fact & { kind: "equal" }): boolean | undefined {
    const { compiler } = this;
    if (isNullish(compiler, other) && this.primitiveOf(value)) return false;
    const written = writtenAs(compiler, value);
    const type = compiler.is(written, "TypeOfExpression") ? this.primitiveOf(written.expression) : undefined;
    const left = type ? { value: type } : this.constantOf(value);
    const right = left && this.constantOf(other);
    if (!left || !right || !isPrimitive(left.value) || !isPrimitive(right.value)) return undefined;
    if (isStrict || typeof left.value === typeof right.value) return left.value === right.value;
    return isNullish(compiler, other) ? left.value === undefined || left.value === null : undefined;
  }
}

/** A function's variables that an expression reads, also through others, and that never change. The earliest comes first. */
function variablesBehind(
  compiler: Compiler,
  fn: FunctionNode,
  expression: Expression,
): NodeOf<"VariableDeclaration">[] {
  const variables = new Set<NodeOf<"VariableDeclaration">>();
  const pending = new Set<Node>([expression]);
  for (const root of pending) {
    walk(root, (node) => {
      const binding = compiler.is(node, "Identifier") ? bindingOf(compiler, node) : undefined;
      const variable =
        binding && contains(fn, binding) && !isReassigned(compiler, binding)
          ? rootDeclarationOf(compiler, binding)
          : undefined;
      if (!compiler.is(variable, "VariableDeclaration") || !variable.initializer) return undefined;
      variables.add(variable);
      pending.add(variable.initializer);
      return undefined;
    });
  }
  return [...variables].sort((a, b) => a.pos - b.pos);
}

/** A name that cannot be worked out stays unknown, and stops only what reads it. */
function attempt(work: () => void): void {
  try {
    work();
  } catch (error) {
    if (!(error instanceof Undecided || error instanceof Thrown)) throw error;
  }
}
