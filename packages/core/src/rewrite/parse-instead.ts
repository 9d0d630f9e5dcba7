import { chooseParser, type Choice } from "../advice/choose.ts";
import { isRequired } from "../advice/fit.ts";
import { needOf } from "../advice/need.ts";
import type { Analysis } from "../analysis.ts";
import type { Compiler, Signature, Type } from "../engine/compiler.ts";
import type { Expression, Node } from "../engine/nodes.ts";
import type { Edit, Suggestion } from "../finding.ts";
import type { NominalType } from "../nominal/identity/nominal-type.ts";
import { PAYLOAD_NAMES } from "../nominal/identity/parsers.ts";
import { lineAround } from "../syntax/comments.ts";
import { packageOf } from "../syntax/packages.ts";
import { identifiersNamed } from "../syntax/scope.ts";
import {
  dottedName,
  enclosingFunction,
  isAssignment,
  isFunction,
  outermostWrapper,
  someNode,
  spanOf,
  unwrap,
} from "../syntax/tree.ts";
import { isAbsent, presentMembers, propertyTypeOf, unionMembers } from "../syntax/types.ts";
import { isPassedOnAfter } from "../validators/uses/raw-uses.ts";
import { readsOf } from "../validators/values.ts";
import { importEdits, lineEndingOf } from "./imports.ts";
import { survivesNarrowing } from "./narrowing.ts";
import { importInWorkspace } from "./package-imports.ts";

export interface Replacement {
  /** The cast, or the `any` value, that gives way to a call. */
  readonly replaced: Expression;
  readonly target: Type;
  readonly nominal: NominalType;
}

interface Rewrite extends Replacement {
  readonly compiler: Compiler;
  readonly raw: Expression;
  /** A parsed value in a variable would make the later use one for `use-parsed-value`. */
  readonly isUsedLater: boolean;
  /** The parser as this file can name it. */
  readonly callee: string;
}

/** An edit that calls the owner's parser, the one that the message names. */
export function parseInstead(analysis: Analysis, replacement: Replacement): Suggestion[] {
  const { compiler } = analysis;
  const { replaced, target, nominal } = replacement;
  const raw = unwrap(compiler, replaced);
  const around = replaced.getSourceFile().text;
  const dropsComment = /\/[/*]/.test(
    around.slice(replaced.getStart(), raw.getStart()) + around.slice(raw.end, replaced.end),
  );
  const asserts =
    raw.parent !== replaced &&
    someNode(replaced, (node) => compiler.is(node, "NonNullExpression") && node.expression === raw);
  if (dropsComment || asserts || (compiler.is(raw, "BinaryExpression") && compiler.operatorOf(raw) === ",")) return [];

  const given = compiler.typeOf(raw);
  const parser = chooseParser(analysis, needOf(analysis, nominal, { at: replaced, given, wanted: target }));
  if (!parser?.isExported || !parser.isWhole || !parser.isExact || parser.needsMore || parser.isAsync) return [];
  const [name = "", ...members] = parser.name.split(".");
  const replacing = compiler.is(replaced, "AsExpression", "TypeAssertionExpression") ? replaced.type : undefined;
  const imported = importInWorkspace(analysis, replaced.getSourceFile(), { name, from: parser.file, replacing });
  if (!imported) return [];
  const callee = [imported.name, ...members].join(".");
  const edits = editsFor(
    { ...replacement, compiler, raw, isUsedLater: isPassedOnAfter(analysis, raw), callee },
    parser,
  );
  return edits ? [{ title: `Parse it with \`${parser.name}\``, edits: [...imported.edits, ...edits] }] : [];
}

function editsFor(rewrite: Rewrite, parser: Choice): Edit[] | undefined {
  const { compiler, raw, target, callee } = rewrite;
  const { signature, result } = parser;
  if (!signature) return compiler.isAssignable(result, target) ? schemaCall(rewrite, parser) : undefined;
  // `any` selects the first overload, which need not be the one that was chosen.
  const isAny = compiler.kindOfType(compiler.typeOf(raw)) === "any";
  if (isAny && compiler.callSignaturesOf(parser.type)[0] !== signature) return undefined;
  const call = `${callee}(${raw.getText()})`;
  const predicate = compiler.predicateOf(signature);
  if (predicate) {
    if (!predicate.type || !compiler.isAssignable(predicate.type, target) || dottedName(compiler, raw) === undefined)
      return undefined;
    if (isAny && !compiler.is(raw, "Identifier")) return undefined;
    // The compiler takes an assertion only from a function declaration or an annotated name.
    if (predicate.asserts && !compiler.is(parser.declaration, "FunctionDeclaration")) return undefined;
    // The guard narrows the value for the rest of its function.
    const scope = enclosingFunction(compiler, raw) ?? raw.getSourceFile();
    const later = readsOf(compiler, raw, scope).filter(({ pos }) => pos >= raw.end);
    if (isAny && later.length > 0) return undefined;
    if (!survivesNarrowing(compiler, later, { to: predicate.type })) return undefined;
    return hoisted(rewrite, [predicate.asserts ? `${call};` : `if (!${call}) ${failure(rewrite)}`], raw.getText());
  }
  if (compiler.isAssignable(result, target)) return [callInPlace(rewrite, call)];
  return checkedCall(rewrite, call, result);
}

function accepts(compiler: Compiler, signature: Signature, argument: Type): boolean {
  const [first, ...others] = compiler.parametersOf(signature);
  return (
    !!first &&
    !others.some((other) => isRequired(compiler, other)) &&
    compiler.isAssignable(argument, compiler.typeOfSymbol(first))
  );
}

/** Where nothing received the value, `void` keeps the call from being a dropped result. */
function callInPlace({ compiler, replaced }: Rewrite, call: string): Edit {
  const isDropped = compiler.is(outermostWrapper(compiler, replaced).parent, "ExpressionStatement");
  return { ...spanOf(replaced), text: isDropped ? `void ${call}` : call };
}

function schemaCall(rewrite: Rewrite, { type: schema, file: owner }: Choice): Edit[] | undefined {
  const { compiler, raw, callee, replaced } = rewrite;
  const replace = (call: string): Edit => callInPlace(rewrite, call);
  const method = ["parse", "assert", "orThrow"].find((name) => {
    const type = propertyTypeOf(compiler, schema, name);
    const signatures = type ? compiler.callSignaturesOf(type) : [];
    return signatures.some(
      (signature) => !compiler.predicateOf(signature) && accepts(compiler, signature, compiler.typeOf(raw)),
    );
  });
  if (method) return [replace(`${callee}.${method}(${raw.getText()})`)];

  // A valibot schema has no methods.
  const file = replaced.getSourceFile();
  const isValibot = (fileName: string): boolean => packageOf(fileName) === "valibot";
  const library = compiler.importsOf(owner).find(isValibot);
  const from = library === undefined ? undefined : compiler.sourceFile(library);
  const isSync = compiler.literalValueOf(propertyTypeOf(compiler, schema, "async") ?? schema) === false;
  const parse = from && isSync ? importEdits(compiler, file, { name: "parse", from, specifier: "valibot" }) : undefined;
  return parse && [...parse.edits, replace(`${parse.name}(${callee}, ${raw.getText()})`)];
}

/** For a parser that can return nothing, or a result object: keep the outcome, throw on failure, go on with the value. */
function checkedCall(rewrite: Rewrite, call: string, result: Type): Edit[] | undefined {
  const { compiler, target, replaced } = rewrite;
  const name = freshName(rewrite);
  const members = unionMembers(compiler, result);
  let failed: string;
  let value = name;
  if (presentMembers(compiler, result).every((member) => compiler.isAssignable(member, target))) {
    const absent = members.filter((member) => isAbsent(compiler, member)).map((member) => compiler.kindOfType(member));
    if (absent.includes("void")) return undefined;
    failed = absent.map((kind) => `${name} === ${kind}`).join(" || ");
  } else {
    const success = successOf(compiler, members, target);
    if (!success) return undefined;
    failed =
      success.is === true ? `!${name}.${success.flag}` : `${name}.${success.flag} !== ${JSON.stringify(success.is)}`;
    value = `${name}.${success.payload}`;
  }
  const statements = [`const ${name} = ${call};`, `if (${failed}) ${failure(rewrite)}`];
  const waits = someNode(replaced, (node) => compiler.is(node, "AwaitExpression", "YieldExpression"));
  const isLeading = /^\s*$/.test(
    replaced
      .getSourceFile()
      .text.slice(lineAround(replaced.getSourceFile(), replaced.getStart()).start, replaced.getStart()),
  );
  const inline = `((${name}) => { ${statements[1]} return ${value}; })(${call})`;
  // A line that starts with a parenthesis would continue the one before it.
  const isRisky =
    waits || (isLeading && compiler.is(replaced.parent, "ExpressionStatement", "PropertyAccessExpression"));
  const before = rewrite.isUsedLater ? undefined : hoisted(rewrite, statements, value);
  return before ?? (isRisky ? undefined : [{ ...spanOf(replaced), text: inline }]);
}

function successOf(
  compiler: Compiler,
  members: readonly Type[],
  target: Type,
): { flag: string; is: unknown; payload: string } | undefined {
  const literalIn = (member: Type, name: string): unknown => {
    const type = propertyTypeOf(compiler, member, name);
    return type && compiler.literalValueOf(type);
  };
  for (const member of members) {
    const names = compiler
      .propertiesOf(member)
      .map((property) => compiler.nameOf(property))
      .filter((name) => /^[\w$]+$/.test(name));
    const payload = [...PAYLOAD_NAMES, ...names].find((name) => {
      const type = propertyTypeOf(compiler, member, name);
      return type && !isAbsent(compiler, type) && compiler.isAssignable(type, target);
    });
    const flag = names.find((name) => {
      const own = literalIn(member, name);
      return (
        own !== undefined &&
        members.every((other) => other === member || ![undefined, own].includes(literalIn(other, name)))
      );
    });
    if (payload && flag) return { flag, is: literalIn(member, flag), payload };
  }
  return undefined;
}

function failure({ nominal }: Rewrite): string {
  return `throw new TypeError(${JSON.stringify(`Not a valid ${nominal.name}.`)});`;
}

function freshName({ compiler, replaced, nominal }: Rewrite): string {
  const base = `parsed${nominal.name.replace(/[^\w$]/g, "")}`;
  let name = base;
  for (let count = 2; identifiersNamed(compiler, replaced.getSourceFile(), name).length > 0; count++)
    name = base + count;
  return name;
}

/** Puts statements before the one that holds the value, when the value is certain to be the first thing that it does. */
function hoisted({ compiler, replaced }: Rewrite, statements: readonly string[], value: string): Edit[] | undefined {
  const { is } = compiler;
  let statement: Node = replaced;
  for (; !is(statement.parent, "Block", "SourceFile", "ModuleBlock"); statement = statement.parent) {
    const { parent } = statement;
    const isConditional = is(parent, "BinaryExpression")
      ? parent.right === statement && /&&|\|\||\?\?/.test(compiler.operatorOf(parent))
      : is(parent, "CallExpression") && parent.getText().includes("?.");
    const isPlain =
      /^(?:Variable|Return|Throw|Expression|Call|New|Await|Property(?:Assignment|Access)|(?:Array|Object)Literal|Parenthesized|Template|Binary|Jsx|Export)/.test(
        compiler.kindOf(parent),
      );
    if (isConditional || !isPlain || isFunction(compiler, parent)) return undefined;
  }
  const start = statement.getStart();
  const actsEarlier = someNode(
    statement,
    (node) =>
      node.end <= replaced.pos &&
      (is(
        node,
        "CallExpression",
        "NewExpression",
        "AwaitExpression",
        "VariableDeclaration",
        "PostfixUnaryExpression",
      ) ||
        isAssignment(compiler, node)),
  );
  if (actsEarlier) return undefined;
  const file = replaced.getSourceFile();
  const indent = file.text.slice(lineAround(file, start).start, start);
  const separator = indent.trim() === "" ? lineEndingOf(file) + indent : " ";
  const before = statements.map((text) => text + separator).join("");
  // Comments above the statement stay with it.
  const at = compiler.commentsBefore(file, statement.pos).find((comment) => comment.start > 0)?.start ?? start;
  if (at === replaced.getStart()) return [{ ...spanOf(replaced), text: before + value }];
  return [
    { start: at, end: at, text: before },
    { ...spanOf(replaced), text: value },
  ];
}
