import type { Analysis } from "../analysis.ts";
import type { Expression, FunctionNode, Node } from "../compiler/nodes.ts";
import { constInitializerOf } from "../compiler/scope.ts";
import { findAncestor, isFunction, receiverOf, returnedExpressions, someNode, unwrap } from "../compiler/tree.ts";
import { nominalsFrom, nominalsWithin } from "./contents.ts";
import type { NominalType } from "./nominal-type.ts";
import { hasNominal, includesNominal } from "./nominals.ts";
import { yieldsOf } from "./parsers.ts";
import { schemaOutputOf } from "./schemas.ts";

/** Whether some code hands the question to a guard, parser, schema or `instanceof` that can vouch for the type. */
export function consults(analysis: Analysis, root: Node, nominal: NominalType): boolean {
  const { compiler } = analysis;
  const { is } = compiler;
  const vouches = (node: Node | undefined): boolean => {
    if (!node || !is(node, "Identifier", "PropertyAccessExpression", "CallExpression")) return false;
    const type = compiler.typeOf(node);
    const output = schemaOutputOf(compiler, type);
    if (output) return includesNominal(nominalsWithin(analysis, output), nominal);
    const signatures = compiler.callSignaturesOf(type);
    if (nominal.form !== "template")
      return signatures.length > 0 && includesNominal(nominalsFrom(analysis, type), nominal);
    return signatures.some((signature) =>
      yieldsOf(compiler, signature).some((result) => hasNominal(analysis, result.type, nominal)),
    );
  };
  return (
    vouches(root) ||
    someNode(root, (node) => {
      if (is(node, "BinaryExpression") && compiler.operatorOf(node) === "instanceof") {
        const instance = compiler.propertyOf(compiler.typeOf(node.right), "prototype");
        return !!instance && includesNominal(nominalsWithin(analysis, compiler.typeOfSymbol(instance)), nominal);
      }
      if (!is(node, "CallExpression")) return false;
      const receiver = receiverOf(compiler, node.expression);
      if ([node.expression, receiver, ...node.arguments].some(vouches)) return true;
      // Membership of a collection of parsed values is proof too.
      return (
        !!receiver &&
        /\.(?:has|includes|some)$/.test(node.expression.getText()) &&
        includesNominal(nominalsWithin(analysis, compiler.typeOf(receiver)), nominal)
      );
    })
  );
}

/** Whether a guard can answer yes, or an assertion return, only after the type's own check has had its say. */
export function provesClaim(analysis: Analysis, guard: FunctionNode, nominal: NominalType, asserts: boolean): boolean {
  const { compiler } = analysis;
  const { is } = compiler;
  const { body } = guard;
  if (!body) return false;
  if (asserts) return consults(analysis, body, nominal);

  const proves = (condition: Expression, depth = 0): boolean => {
    const value = unwrap(compiler, condition);
    if (is(value, "FalseKeyword")) return true;
    if (is(value, "ConditionalExpression"))
      return (proves(value.condition, depth) || proves(value.whenTrue, depth)) && proves(value.whenFalse, depth);
    if (is(value, "BinaryExpression") && compiler.operatorOf(value) === "&&")
      return proves(value.left, depth) || proves(value.right, depth);
    if (is(value, "BinaryExpression") && compiler.operatorOf(value) === "||") {
      // The other side may admit another member of the claimed union, but not just anything.
      const sides = [value.left, value.right];
      return (
        sides.some((side) => proves(side, depth)) &&
        sides.every((side) => proves(side, depth) || isOtherCase(analysis, side))
      );
    }
    const negated = is(value, "PrefixUnaryExpression") ? unwrap(compiler, value.operand) : undefined;
    if (is(negated, "CallExpression") && isGuardCall(analysis, negated)) return false;
    const initializer = depth < 4 ? constInitializerOf(compiler, value) : undefined;
    return initializer ? proves(initializer, depth + 1) : consults(analysis, value, nominal);
  };
  const isCheckedEarlier = (returned: Expression): boolean =>
    someNode(body, (node) => {
      if (!is(node, "CallExpression", "BinaryExpression") || node.end > returned.pos) return false;
      const holder = findAncestor(
        node,
        (ancestor) => is(ancestor, "ReturnStatement") || isFunction(compiler, ancestor),
      );
      return holder === guard && consults(analysis, node, nominal);
    });
  return returnedExpressions(compiler, guard).every((returned) => proves(returned) || isCheckedEarlier(returned));
}

/** `value === undefined`, or a call of some other guard. */
function isOtherCase(analysis: Analysis, side: Expression): boolean {
  const { compiler } = analysis;
  const value = unwrap(compiler, side);
  if (compiler.is(value, "PrefixUnaryExpression"))
    return compiler.is(value.operand, "Identifier", "PropertyAccessExpression");
  if (compiler.is(value, "BinaryExpression")) {
    return (
      /^===?$/.test(compiler.operatorOf(value)) &&
      !/typeof.*["']string["']/.test(value.getText()) &&
      /null|undefined|typeof/.test(value.getText())
    );
  }
  return compiler.is(value, "CallExpression") && isGuardCall(analysis, value);
}

function isGuardCall({ compiler }: Analysis, call: Node): boolean {
  const signature = compiler.signatureOf(call);
  return signature !== undefined && compiler.predicateOf(signature) !== undefined;
}
