import { calleesOf } from "../calls/callees.ts";
import { mayChange } from "../calls/changes.ts";
import { writeThrough } from "../code/writes.ts";
import { memoized } from "../common/memo.ts";
import type { Compiler } from "../engine/compiler.ts";
import type { Expression, FunctionNode, Node, NodeOf } from "../engine/nodes.ts";
import { walk } from "../engine/walk.ts";
import { vocabulary, wordsOf } from "../names/words.ts";
import { schemaOutputOf } from "../nominal/identity/schemas.ts";
import { packageOf } from "../syntax/packages.ts";
import { bindingOf, declarationsBehind, identifiersNamed, isReference, referencesTo } from "../syntax/scope.ts";
import {
  accessedName,
  contains,
  declaredName,
  dottedName,
  outermostWrapper,
  someNode,
  unwrap,
} from "../syntax/tree.ts";
import { nameOfType, primitiveOf } from "../syntax/types.ts";

/** Whether a function's answer depends on its arguments alone, and it changes nothing. Logging does not count. */
export function isPure(compiler: Compiler, fn: FunctionNode): boolean {
  const reached = new Set([fn]);
  for (const current of reached) {
    const callees = calleesIfPure(compiler, current);
    if (!callees) return false;
    for (const callee of callees) reached.add(callee);
  }
  return true;
}

const PURE_GLOBALS = vocabulary(`
  undefined NaN Infinity String Number BigInt Boolean Array Object JSON Math RegExp Date URL URLSearchParams Intl Set
  Map Promise Symbol Reflect parseInt parseFloat isNaN isFinite encodeURI encodeURIComponent decodeURI decodeURIComponent atob
  btoa Blob Buffer TextEncoder TextDecoder Uint8Array ArrayBuffer DOMParser Error TypeError RangeError SyntaxError
`);

const REPORTER = /^(?:this\.)?(?:t|(?:console|_?log(?:ger)?|debug|warn|i18n(?:ext)?|translate)(?:\.\w+)?)$/;

/** Whether a call only logs, or words a message. */
export function isReporting(compiler: Compiler, node: Node): boolean {
  return compiler.is(node, "CallExpression") && REPORTER.test(dottedName(compiler, node.expression) ?? "");
}

/** Whatever else is awaited comes from outside. */
const AWAITED_SCHEMA = /^[\w.]+(?:\.(?:safeParse|parse)Async|\[.~standard.\]\.validate)\(/;

/** The functions that a function relies on, or `undefined` when its own body is impure. */
const calleesIfPure = memoized((compiler: Compiler, fn: FunctionNode): readonly FunctionNode[] | undefined => {
  const { is } = compiler;
  const outside: Expression[] = [];
  // `now = Date.now()`
  const readsState = (node: Node): boolean => is(node, "Identifier") && readsClockOrDice(compiler, node);
  let isClean = fn.body !== undefined && !fn.parameters.some((parameter) => someNode(parameter, readsState));
  walk(fn.body ?? fn, (node) => {
    if (!isClean || is(node, "ThrowStatement", "TypeReference", "TypeQuery") || isReporting(compiler, node))
      return "skip";
    if (is(node, "YieldExpression", "SuperKeyword", "ImportKeyword", "MetaProperty")) isClean = false;
    else if (is(node, "AwaitExpression")) isClean = AWAITED_SCHEMA.test(node.expression.getText());
    else if (is(node, "ThisKeyword")) outside.push(node);
    else if (is(node, "Identifier") && isReference(compiler, node)) {
      const binding = bindingOf(compiler, node);
      if (!binding) isClean = PURE_GLOBALS.has(node.text) && !readsClockOrDice(compiler, node);
      else if (!contains(fn, binding)) outside.push(node);
    }
    return undefined;
  });
  const callees: FunctionNode[] = [];
  for (const reference of isClean ? outside : []) {
    const verdict = judgeReference(compiler, reference);
    if (verdict === false) return undefined;
    if (verdict !== true) callees.push(...verdict);
  }
  return isClean ? callees : undefined;
});

function readsClockOrDice({ is }: Compiler, { parent, text }: NodeOf<"Identifier">): boolean {
  if (is(parent, "NewExpression")) return text === "Date" && !parent.arguments?.length;
  return is(parent, "PropertyAccessExpression") && /^(?:now|random)$/.test(parent.name.text);
}

/** Whether something outside the function is constant; for a function with a body, the functions to judge next. */
function judgeReference(compiler: Compiler, reference: Expression): boolean | readonly FunctionNode[] {
  const { is } = compiler;
  const { parent } = reference;
  const member = is(parent, "PropertyAccessExpression") ? parent : undefined;
  if (is(reference, "ThisKeyword")) return member !== undefined && judgeReference(compiler, member);
  const [declaration] = declarationsBehind(compiler, reference);
  if (!declaration || declaration.getSourceFile().isDeclarationFile)
    return isPureForeign(compiler, reference, declaration);
  if (is(declaration, "EnumDeclaration")) return true;
  if (is(declaration, "ClassDeclaration", "ModuleDeclaration", "SourceFile")) {
    return member ? judgeReference(compiler, member) : is(declaration, "ClassDeclaration");
  }
  if (is(declaration, "GetAccessor")) return [declaration];
  const { functions, isComplete } = calleesOf(compiler, reference);
  if (isComplete) return functions;
  if (is(declaration, "BindingElement")) return nameOfType(compiler, compiler.typeOf(declaration)) === "RegExp";
  if (!is(declaration, "VariableDeclaration", "PropertyDeclaration", "PropertyAssignment")) return false;
  const value = declaration.initializer && unwrap(compiler, declaration.initializer);
  if (!value || !isFixed(compiler, declaration)) return false;
  const isCalled = member && is(member.parent, "CallExpression") && member.parent.expression === member;
  if (is(value, "ObjectLiteralExpression") && isCalled) return judgeReference(compiler, member);
  return isTable(compiler, value) || isInert(compiler, declaration, reference);
}

/** Whether nothing in its file assigns to a variable or property, or changes what it holds. */
function isFixed(compiler: Compiler, declaration: Node): boolean {
  const name = declaredName(compiler, declaration) ?? "";
  const holders = compiler.is(declaration, "VariableDeclaration")
    ? referencesTo(compiler, declaration)
    : identifiersNamed(compiler, declaration.getSourceFile(), name).flatMap((identifier) =>
        compiler.is(identifier.parent, "PropertyAccessExpression") && identifier.parent.name === identifier
          ? identifier.parent
          : [],
      );
  return !holders.some((holder) => {
    const write = writeThrough(compiler, holder);
    // A pattern's `lastIndex` is reset to keep it constant.
    return write && write.path.at(-1) !== "lastIndex" && mayChange(compiler, write);
  });
}

/** A collection that is filled where it is declared. One that starts empty is filled by somebody else. */
function isTable(compiler: Compiler, value: Expression): boolean {
  const { is } = compiler;
  if (is(value, "ArrayLiteralExpression")) return value.elements.length > 0;
  if (is(value, "ObjectLiteralExpression")) return value.properties.length > 0;
  const [content] = is(value, "NewExpression", "CallExpression") ? (value.arguments ?? []) : [];
  if (!content || !is(value, "NewExpression", "CallExpression")) return false;
  const maker = dottedName(compiler, value.expression) ?? "";
  if (!/^(?:Set|Map|Object\.(?:freeze|keys|values))$/.test(maker)) return false;
  return is(content, "Identifier") || isTable(compiler, unwrap(compiler, content));
}

/** A primitive, a pattern, a schema, or a check that a library has compiled. */
function isInert(compiler: Compiler, declaration: Node, reference: Expression): boolean {
  const type = compiler.typeOf(declaration);
  const primitive = primitiveOf(compiler, type);
  // Text from the environment, or in a `let`, is a secret or a mode, where a number is a limit.
  if (primitive === "string")
    return compiler.variableKindOf(declaration) !== "let" && !/\benv\b/.test(declaration.getText());
  if (primitive) return primitive !== "boolean";
  if (/^(?:RegExp|TextEncoder|TextDecoder)$/.test(nameOfType(compiler, type) ?? "")) return true;
  if (schemaOutputOf(compiler, type)) return true;
  return (
    /schema|validat/i.test(accessedName(compiler, reference) ?? "") && isPureForeign(compiler, reference, undefined)
  );
}

const PURE_PACKAGES = vocabulary(`
  zod valibot arktype neverthrow semver validator lodash lodash-es ramda libphonenumber-js uuid
`);
const PURE_NODE_MODULES = /\/(?:path|url|util|buffer|assert|querystring|punycode)(?:\/\w+)?\.d\.ts$/;
const PURE_VERBS = vocabulary(`
  is valid validate parse test match matches decode encode escape sanitize assert invariant fail normalize trim
`);
const STATEFUL_WORDS = vocabulary(`
  sync async file dir directory exists token session signature user admin enabled installed available online logged
`);

/** Code that we cannot read is taken at its name's word. */
function isPureForeign(compiler: Compiler, reference: Expression, declaration: Node | undefined): boolean {
  const { is } = compiler;
  const fileName = declaration?.getSourceFile().fileName ?? "";
  const from = packageOf(fileName) ?? "";
  if (PURE_PACKAGES.has(from) || (from === "node" && PURE_NODE_MODULES.test(fileName))) return true;
  let callee = outermostWrapper(compiler, reference);
  while (is(callee.parent, "PropertyAccessExpression")) callee = callee.parent;
  const name = accessedName(compiler, callee) ?? "";
  const isCalled = is(callee.parent, "CallExpression", "NewExpression") && callee.parent.expression === callee;
  if (!isCalled) return /^[A-Z]/.test(name);
  const words = wordsOf(dottedName(compiler, callee) ?? name);
  if (is(callee.parent, "NewExpression")) return /^(?:URL|\w*Error)$/.test(name);
  return wordsOf(name).some((word) => PURE_VERBS.has(word)) && !words.some((word) => STATEFUL_WORDS.has(word));
}
