import type { Compiler } from "../compiler/compiler.ts";
import type { Expression, Node, SourceFile } from "../compiler/nodes.ts";
import { accessedName, dottedName, isAssignment, receiverOf, unwrap } from "../compiler/tree.ts";

/** A change made in place to an object, a list or a collection. */
export interface Mutation {
  readonly node: Node;
  readonly subject: Expression;
  /** `keeps` stands for changes that cannot shorten a list. */
  readonly effect: "keeps" | "shortens";
  /** The property or the method, where it has a name. */
  readonly member: string | undefined;
  readonly isCall: boolean;
  /** The values that go in. */
  readonly values: readonly Expression[];
}

const SHORTENING = /^(?:pop|shift|splice|delete|clear)$/;
const KEEPING =
  /^(?:push|unshift|sort|reverse|fill|copyWithin|add|set|set(?:UTC)?(?:Time|Date|Month|FullYear|Hours|Minutes|Seconds|Milliseconds))$/;
const REFLECTIVE = /^(?:Object\.(?:assign|definePropert(?:y|ies))|Reflect\.(?:set|defineProperty|deleteProperty))$/;

export function mutationsIn(compiler: Compiler, file: SourceFile): Mutation[] {
  const { is, nodesOf } = compiler;
  const write = (node: Node, target: Expression, values: readonly Expression[]): Mutation[] => {
    const place = unwrap(compiler, target);
    if (is(place, "ArrayLiteralExpression")) return place.elements.flatMap((element) => write(node, element, []));
    if (is(place, "ObjectLiteralExpression")) {
      return place.properties.flatMap((member) =>
        is(member, "PropertyAssignment") ? write(node, member.initializer, []) : [],
      );
    }
    const subject = receiverOf(compiler, place);
    const member = accessedName(compiler, place);
    const effect = member === "length" || is(node, "DeleteExpression") ? "shortens" : "keeps";
    return subject ? [{ node, subject, effect, member, isCall: false, values }] : [];
  };

  const calls = nodesOf(file, "CallExpression").flatMap((node): Mutation[] => {
    const member = accessedName(compiler, node.expression) ?? "";
    const subject = receiverOf(compiler, unwrap(compiler, node.expression));
    const [first, ...others] = node.arguments;
    if (!subject) return [];
    if (
      first &&
      /^(?:assign|define|set|delete)/.test(member) &&
      REFLECTIVE.test(dottedName(compiler, node.expression) ?? "")
    ) {
      return [
        {
          node,
          subject: first,
          effect: "shortens",
          member: undefined,
          isCall: false,
          values: member === "assign" ? others : [],
        },
      ];
    }
    if (!SHORTENING.test(member) && !KEEPING.test(member)) return [];
    const values =
      member === "splice"
        ? node.arguments.slice(2)
        : /^(?:push|unshift|add|set)$/.test(member)
          ? node.arguments
          : member === "fill" && first
            ? [first]
            : [];
    return [{ node, subject, effect: SHORTENING.test(member) ? "shortens" : "keeps", member, isCall: true, values }];
  });
  return [
    ...nodesOf(file, "BinaryExpression").flatMap((node) =>
      isAssignment(compiler, node) ? write(node, node.left, [node.right]) : [],
    ),
    ...incrementsIn(compiler, file).flatMap(({ node, operand }) => write(node, operand, [])),
    ...nodesOf(file, "DeleteExpression").flatMap((node) => write(node, node.expression, [])),
    ...calls,
  ];
}

export function incrementsIn(compiler: Compiler, file: SourceFile): { node: Node; operand: Expression }[] {
  return compiler
    .nodesOf(file, "PrefixUnaryExpression", "PostfixUnaryExpression")
    .filter((node) => /^(?:\+\+|--)$/.test(compiler.operatorOf(node)))
    .map((node) => ({ node, operand: node.operand }));
}
