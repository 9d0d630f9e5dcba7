import { SCHEMA_VERBS } from "../catalogue/schema-verbs.ts";
import type { Compiler } from "../engine/compiler.ts";
import type { Expression, FunctionNode, Node, NodeOf } from "../engine/nodes.ts";
import { walk } from "../engine/walk.ts";
import { isFormatCheckName } from "../names/function-names.ts";
import { vocabulary } from "../names/words.ts";
import { bindingOf, isReference, referencesTo } from "../syntax/scope.ts";
import {
  accessedName,
  dottedName,
  findAncestor,
  isAssignment,
  isFunction,
  isNullish,
  receiverOf,
  unwrap,
} from "../syntax/tree.ts";
import { patternKindOf, patternTestOf, type PatternKind } from "./patterns.ts";
import { isReporting } from "./purity.ts";

/**
 * What a body asks of a value. `try-parse` only asks whether it parses; `parse` goes on to look at the result.
 * `delegate` is another check by name. `content` looks at parts, `affix` at the ends, `member` in a table, and
 * `shape` at the types of an object's properties. `length` may be that of a part, or of what a filter leaves.
 */
export type Evidence =
  | PatternKind
  | "try-parse"
  | "parse"
  | "delegate"
  | "length"
  | "own-length"
  | "range"
  | "content"
  | "affix"
  | "member"
  | "shape";

type Parameter = NodeOf<"Parameter">;

export interface Examination {
  /** The parameters that the outcome depends on, each with what is asked of it. */
  readonly evidence: ReadonlyMap<Parameter, ReadonlySet<Evidence>>;
  /** Whether one required parameter is held against another. */
  readonly compares: boolean;
}

export function isRequired(compiler: Compiler, parameter: Parameter): boolean {
  return !parameter.initializer && !compiler.hasQuestionMark(parameter);
}

export function examine(compiler: Compiler, fn: FunctionNode): Examination {
  const { is } = compiler;
  const origins = new Map<Node, readonly Parameter[]>();
  const evidence = new Map<Parameter, Set<Evidence>>();
  let compares = false;

  const originsOf = (root: Node): Parameter[] => {
    const found = new Set<Parameter>();
    walk(root, (node) => {
      const binding = is(node, "Identifier") && isReference(compiler, node) ? bindingOf(compiler, node) : undefined;
      for (const parameter of (binding && origins.get(binding)) ?? []) found.add(parameter);
    });
    return [...found];
  };
  const derive = (declaration: Node, from: readonly Parameter[]): void =>
    walk(declaration, (node) => {
      if (is(node, "Parameter", "VariableDeclaration", "BindingElement")) origins.set(node, from);
      return is(
        node,
        "Parameter",
        "VariableDeclaration",
        "BindingElement",
        "ObjectBindingPattern",
        "ArrayBindingPattern",
      )
        ? undefined
        : "skip";
    });
  const note = (value: Node, kind?: Evidence): void => {
    for (const parameter of originsOf(value)) {
      const kinds = evidence.get(parameter) ?? new Set();
      evidence.set(parameter, kind ? kinds.add(kind) : kinds);
    }
  };

  for (const parameter of fn.parameters) derive(parameter, [parameter]);
  walk(fn.body ?? fn, (node) => {
    if (isWording(compiler, node)) return "skip";
    const source = sourceOfBinding(compiler, node);
    if (source) derive(node, originsOf(source));
    if (isAssignment(compiler, node) && is(node.left, "Identifier")) {
      const variable = bindingOf(compiler, node.left);
      if (variable) origins.set(variable, originsOf(node));
    }
    if (is(node, "Identifier")) note(node);
    for (const [value, kind] of evidenceAt(compiler, node)) note(value, kind);
    if (isRelation(compiler, node)) {
      compares ||= originsOf(node).filter((parameter) => isRequired(compiler, parameter)).length > 1;
    }
    return undefined;
  });
  return { evidence, compares };
}

/** A label that only appears in a message decides nothing. */
function isWording(compiler: Compiler, node: Node): boolean {
  const { is } = compiler;
  if (is(node, "ThrowStatement") || isReporting(compiler, node)) return true;
  if (!is(node, "TemplateExpression")) return false;
  return /\w \w/.test([node.head.text, ...node.templateSpans.map(({ literal }) => literal.text)].join("x"));
}

/** Where a variable, a loop's element or a callback's parameter gets its value. */
function sourceOfBinding(compiler: Compiler, node: Node): Expression | undefined {
  const { is } = compiler;
  if (is(node, "VariableDeclaration")) {
    const loop = node.parent.parent;
    return is(loop, "ForOfStatement", "ForInStatement") ? loop.expression : node.initializer;
  }
  const call = is(node, "Parameter") ? node.parent.parent : undefined;
  return is(call, "CallExpression") ? receiverOf(compiler, call.expression) : undefined;
}

function isRelation(compiler: Compiler, node: Node): boolean {
  if (compiler.is(node, "CallExpression", "ElementAccessExpression")) return true;
  return compiler.is(node, "BinaryExpression") && /^(?:[<>]=?|[!=]==?|in)$/.test(compiler.operatorOf(node));
}

type Found = readonly (readonly [value: Node, kind: Evidence])[];

function evidenceAt(compiler: Compiler, node: Node): Found {
  const { is } = compiler;
  const asked = isTested(compiler, node) ? askedByTruth(compiler, node) : undefined;
  if (asked) return [[node, asked]];
  if (is(node, "CallExpression", "NewExpression")) return evidenceOfCall(compiler, node);
  if (is(node, "PropertyAccessExpression")) {
    if (!/^(?:length|size)$/.test(node.name.text)) return [];
    const isOwn = is(node.expression, "Identifier") && is(bindingOf(compiler, node.expression), "Parameter");
    return isOwn
      ? [
          [node, "length"],
          [node, "own-length"],
        ]
      : [[node, "length"]];
  }

  if (is(node, "CaseClause")) return [[node.parent.parent.expression, "member"]];
  if (!is(node, "BinaryExpression")) return [];
  const operator = compiler.operatorOf(node);
  const { left, right } = node;
  if (operator === "in") {
    const isOfInput = is(right, "Identifier") && is(bindingOf(compiler, right), "Parameter");
    if (is(left, "StringLiteral") || isOfInput) return [[right, "shape"]];
    return isListing(compiler, right) ? [[left, "member"]] : [];
  }
  // ArkType's schemas are called, and return their errors.
  if (operator === "instanceof") return /(?:\.errors|ArkErrors)$/.test(right.getText()) ? [[left, "try-parse"]] : [];
  if (/^(?:[<>]=?|%)$/.test(operator)) return /\.(?:length|size)\b/.test(node.getText()) ? [] : [[node, "range"]];
  if (!/^[!=]==?$/.test(operator) || isNullish(compiler, left) || isNullish(compiler, right)) return [];
  const tested = [left, right].find((side) => is(side, "TypeOfExpression"));
  if (tested) return is(unwrap(compiler, tested.expression), "Identifier") ? [] : [[tested, "shape"]];
  if ([left, right].some((side) => is(side, "StringLiteral") && side.text === "")) return [[node, "length"]];
  // A text that survives decoding and encoding again is well formed.
  if (is(right, "Identifier") && /^(?:Buffer\.from|new Date|btoa|encodeURI)/.test(left.getText()))
    return [[node, "parse"]];
  return [[node, is(left, "Identifier") ? "member" : "content"]];
}

/** A list that is written in place or named like a constant defines the valid values. Any other is looked up. */
function isListing(compiler: Compiler, table: Expression): boolean {
  const name = accessedName(compiler, table);
  return name === undefined || /^(?:[A-Z]|valid|allowed)/.test(name);
}

function isTested(compiler: Compiler, { parent }: Node): boolean {
  const { is } = compiler;
  if (is(parent, "PrefixUnaryExpression")) return compiler.operatorOf(parent) === "!";
  return is(parent, "BinaryExpression")
    ? compiler.operatorOf(parent) === "&&"
    : is(parent, "IfStatement", "ConditionalExpression");
}

/** A string is falsy when it is empty. Of a value that may be missing, truth asks only whether it is there. */
function askedByTruth(compiler: Compiler, node: Node): Evidence | undefined {
  const { is } = compiler;
  if (is(node.parent, "ConditionalExpression") && node.parent.condition !== node) return undefined;
  if (is(node, "CallExpression")) return accessedName(compiler, node.expression) === "trim" ? "length" : undefined;
  const name = is(node, "PropertyAccessExpression") ? node.expression : node;
  const parameter = is(name, "Identifier") ? bindingOf(compiler, name) : undefined;
  if (!is(parameter, "Parameter") || !isRequired(compiler, parameter)) return undefined;
  if (name === node) return is(parameter.type, "StringKeyword") ? "length" : undefined;
  return is(parameter.type, "AnyKeyword") && !/\.length$/.test(node.getText()) ? "shape" : undefined;
}

function isUnread(compiler: Compiler, { parent }: Node): boolean {
  if (compiler.is(parent, "ExpressionStatement", "VoidExpression")) return true;
  return (
    compiler.is(parent, "VariableDeclaration") &&
    compiler.is(parent.name, "Identifier") &&
    referencesTo(compiler, parent).length === 0
  );
}

const NUMBER_TESTS = vocabulary("isInteger isSafeInteger isFinite isNaN");
const PARSERS = /^(?:URL|RegExp|BigInt|atob|decodeURI(?:Component)?|Intl\.\w+)$|(?:parse|decode)\w*$/i;

function evidenceOfCall(compiler: Compiler, call: NodeOf<"CallExpression" | "NewExpression">): Found {
  const { is } = compiler;
  const name = accessedName(compiler, call.expression) ?? "";
  const receiver = receiverOf(compiler, call.expression);
  const values = call.arguments ?? [];
  const each = (kind: Evidence): Found => values.map((value) => [value, kind]);
  const test = is(call, "CallExpression") ? patternTestOf(compiler, call) : undefined;
  if (test) return [[test.text, patternKindOf(compiler, test.pattern)]];
  if (NUMBER_TESTS.has(name)) return each(/\bDate\b/.test(call.getText()) ? "parse" : "range");
  const verb = SCHEMA_VERBS.get(name);
  if (name === "canParse" || (verb && verb.shape !== "throws" && !verb.isCommonWord)) return each("try-parse");
  if (name === "hasOwn" && is(values[1], "StringLiteral")) return each("shape");
  if (isFormatCheckName(name)) return each("delegate");
  if (PARSERS.test(dottedName(compiler, call.expression) ?? name) && !/^parse(?:Int|Float)$/.test(name)) {
    return each(isUnread(compiler, call) || isAllOfTry(compiler, call) ? "try-parse" : "parse");
  }
  if (!receiver) return [];
  if (name === "startsWith" || name === "endsWith") return [[receiver, "affix"]];
  if (/^(?:includes|indexOf|has|hasOwn)$/.test(name))
    return [[receiver, "content"], ...(isListing(compiler, receiver) ? each("member") : [])];
  if (name !== "every" && name !== "some") return [];
  const isDelegated = values.some((value) => isFormatCheckName(accessedName(compiler, value) ?? ""));
  return [[receiver, isDelegated ? "delegate" : "content"]];
}

/** `try { return Boolean(new URL(text)); }` */
function isAllOfTry(compiler: Compiler, call: Node): boolean {
  const { is } = compiler;
  const statement = findAncestor(call, (node) => is(node.parent, "Block") || isFunction(compiler, node));
  if (!is(statement, "ReturnStatement") || !is(statement.parent.parent, "TryStatement")) return false;
  return is(call.parent, "PrefixUnaryExpression") || /^return Boolean\(/.test(statement.getText());
}
