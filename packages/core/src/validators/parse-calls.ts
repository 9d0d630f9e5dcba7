import type { Analysis } from "../analysis.ts";
import type { Compiler, Type } from "../compiler/compiler.ts";
import { memoized } from "../compiler/memo.ts";
import type { Expression, Node, NodeOf, SourceFile } from "../compiler/nodes.ts";
import { bindingOf, declarationsBehind } from "../compiler/scope.ts";
import { accessedName, calleeOf, declaredName, functionOf, receiverOf, someNode, unwrap } from "../compiler/tree.ts";
import type { NominalType, Parser, ParserShape } from "../nominal/nominal-type.ts";
import { parserDeclaredBy } from "../nominal/parsers.ts";
import { schemaOutputOf } from "../nominal/schemas.ts";
import { isPure } from "./purity.ts";
import { rootOf } from "./values.ts";
import { canThrow } from "./verdicts.ts";
import { vocabulary, wordsOf } from "./words.ts";

type Call = NodeOf<"CallExpression">;

/** A call that parses a value: with an owner's parser, or with a schema. */
export interface ParseCall {
  readonly call: Call;
  readonly input: Expression;
  readonly shape: Exclude<ParserShape, "schema">;
  /** What the parsed value is. */
  readonly output: Type;
  /** A total conversion, such as `toSlug(title)`, says nothing about its input. */
  readonly canFail: boolean;
  readonly owner?: { readonly parser: Parser; readonly nominal: NominalType };
  readonly schema?: Expression;
}

export const parseCallsIn = memoized((analysis: Analysis, file: SourceFile): readonly ParseCall[] => {
  const { compiler } = analysis;
  return compiler
    .nodesOf(file, "CallExpression")
    .filter((call) => call.arguments.length > 0 && !compiler.is(call.arguments[0], "ArrowFunction", "SpreadElement"))
    .flatMap((call) => asSchemaCall(compiler, call) ?? asOwnerCall(analysis, call) ?? []);
});

/** The methods and functions of zod, valibot, ArkType, Effect, io-ts, runtypes, Yup and Standard Schema. */
const SCHEMA_VERBS: Readonly<Record<string, ParseCall["shape"]>> = {
  parse: "throws",
  parseAsync: "throws",
  assert: "throws",
  check: "throws",
  validateSync: "throws",
  decodeSync: "throws",
  decodeUnknownSync: "throws",
  decodeUnknownPromise: "throws",
  safeParse: "result",
  safeParseAsync: "result",
  spa: "result",
  safeDecode: "result",
  decode: "result",
  validate: "result",
  decodeUnknownEither: "result",
  decodeUnknownResult: "result",
  is: "guard",
  allows: "guard",
  guard: "guard",
};

function asSchemaCall(compiler: Compiler, call: Call): ParseCall | undefined {
  const { is } = compiler;
  const callee = calleeOf(compiler, call);
  const curried = is(callee, "CallExpression") ? callee : undefined;
  const verb = importedName(compiler, curried?.expression ?? callee) ?? "";
  const receiver = receiverOf(compiler, callee);
  if (!Object.hasOwn(SCHEMA_VERBS, verb) || /^(?:JSON|Date|URL|Object|path)$/.test(receiver?.getText() ?? ""))
    return undefined;
  const isStandard = receiver && accessedName(compiler, receiver) === "~standard";
  const [first, second] = call.arguments;
  // valibot's namespace has as many methods as a schema, so the reading with a schema argument comes first.
  const readings = curried
    ? [[curried.arguments[0], first]]
    : [
        [first, second],
        [isStandard ? receiverOf(compiler, unwrap(compiler, receiver)) : receiver, first],
      ];
  for (const [schema, input] of readings) {
    const output = schema && input && schemaOutputOf(compiler, compiler.typeOf(schema));
    const signature = output && compiler.signatureOf(call);
    if (!output || !signature) continue;
    // zod's `check` builds a schema.
    if (schemaOutputOf(compiler, compiler.returnTypeOf(signature))) return undefined;
    const predicate = compiler.predicateOf(signature);
    const returnsOutput = compiler.awaitedOf(compiler.returnTypeOf(signature)) === output;
    const shape = predicate
      ? predicate.asserts
        ? "assertion"
        : "guard"
      : returnsOutput
        ? "throws"
        : SCHEMA_VERBS[verb];
    return shape && { call, input, shape, output, canFail: true, schema };
  }
  return undefined;
}

/** A callee's last name, as its module exports it. */
export function importedName(compiler: Compiler, callee: Expression): string | undefined {
  const binding = compiler.is(callee, "Identifier") ? bindingOf(compiler, callee) : undefined;
  const original = compiler.is(binding, "ImportSpecifier") ? binding.propertyName?.text : undefined;
  return original ?? accessedName(compiler, callee);
}

function asOwnerCall(analysis: Analysis, call: Call): ParseCall | undefined {
  const { compiler } = analysis;
  const callee = calleeOf(compiler, call);
  const [input] = call.arguments;
  const root = rootOf(compiler, callee);
  const binding = compiler.is(root, "Identifier") ? bindingOf(compiler, root) : undefined;
  if (!input || !binding || !isModuleLevel(compiler, binding)) return undefined;
  // A method of some list or service is none of a module's own functions.
  if (root !== callee && !hasParserVerb(accessedName(compiler, callee) ?? "")) return undefined;
  const output = root === callee ? schemaBoundTo(compiler, binding) : undefined;
  if (output) {
    const shape = compiler.isAssignable(compiler.typeOf(call), output) ? "throws" : "result";
    return { call, input, shape, output, canFail: true, schema: callee };
  }
  const owner = root === callee ? parserBoundTo(analysis, binding) : parserBehind(analysis, callee);
  if (!owner) return undefined;
  const { parser, nominal } = owner;
  if (parser.shape === "schema") return undefined;
  return { call, input, shape: parser.shape, output: nominal.type, canFail: canFail(compiler, parser), owner };
}

/** ArkType's schemas are functions. */
const schemaBoundTo = memoized((compiler: Compiler, binding: Node): Type | undefined => {
  const { name } = binding as { name?: Node };
  const isCapitalized = compiler.is(name, "Identifier") && /^[A-Z]|[sS]chema$/.test(name.text);
  return isCapitalized ? schemaOutputOf(compiler, compiler.typeOf(name)) : undefined;
});

function isModuleLevel({ is }: Compiler, binding: Node): boolean {
  if (is(binding, "ImportSpecifier", "ImportClause", "NamespaceImport")) return true;
  const statement = is(binding, "VariableDeclaration") ? binding.parent.parent : binding;
  return is(statement.parent, "SourceFile");
}

const parserBoundTo = memoized((analysis: Analysis, binding: Node): ParseCall["owner"] => {
  const { name } = binding as { name?: Node };
  return analysis.compiler.is(name, "Identifier") ? parserBehind(analysis, name) : undefined;
});

function parserBehind(analysis: Analysis, callee: Expression): ParseCall["owner"] {
  const [declaration] = declarationsBehind(analysis.compiler, callee);
  if (!declaration || !mayBeNamedAsParser(analysis.compiler, declaration)) return undefined;
  const owner = parserDeclaredBy(analysis, declaration);
  return owner && !owner.parser.isUnchecked && onlyParses(analysis.compiler, owner.parser, owner.nominal)
    ? owner
    : undefined;
}

const READING_VERBS = vocabulary("parse decode validate");
const MAKING_VERBS = vocabulary("create make new");
const PARSER_WORDS = vocabulary(`
  parse decode validate create make new to as of from is assert ensure check require try safe valid normalize normalise
  or throw null undefined string number raw unknown json sync async schema
`);

/** What `onlyParses` needs of a name, from text alone: most functions are then never given to the checker. */
function mayBeNamedAsParser(compiler: Compiler, declaration: Node): boolean {
  const words = wordsOf(declaredName(compiler, declaration) ?? "");
  if (words.some((word) => READING_VERBS.has(word))) return true;
  const noun = words.filter((word) => !PARSER_WORDS.has(word));
  return typeNamesIn(compiler, declaration.getSourceFile()).some((name) => noun.every((word) => name.includes(word)));
}

const typeNamesIn = memoized((compiler: Compiler, file: SourceFile): readonly string[] => {
  const isLibrary = compiler.originOf(file.fileName) === "library";
  const names = isLibrary ? [] : (file.text.match(/(?<=\b(?:type|as|is|class|interface) |[:<"'] ?)[A-Z]\w*/g) ?? []);
  return [...new Set(names)].map((name) => name.toLowerCase());
});

function hasParserVerb(name: string): boolean {
  return PARSER_WORDS.has(wordsOf(name)[0] ?? "");
}

/** `saveUser(name): UserId` and `parentOf(path): Path` make the type too, but they do more than parse. */
function onlyParses(compiler: Compiler, { name, declaration, isAsync }: Parser, nominal: NominalType): boolean {
  const words = wordsOf(name.replace(/.*\./, ""));
  if (words.some((word) => READING_VERBS.has(word))) return true;
  const own = wordsOf(nominal.name);
  if (isAsync || !words.every((word) => PARSER_WORDS.has(word) || own.includes(word))) return false;
  const fn = functionOf(compiler, declaration);
  return !words.some((word) => MAKING_VERBS.has(word)) || !fn?.body || isPure(compiler, fn);
}

function canFail(compiler: Compiler, { name, shape, declaration }: Parser): boolean {
  const fn = functionOf(compiler, declaration);
  if (shape !== "throws" || !fn?.body || /parse|valid/i.test(name) || canThrow(compiler, fn)) return true;
  return someNode(
    fn.body,
    (node) => compiler.is(node, "CallExpression") && /parse|valid/i.test(accessedName(compiler, node.expression) ?? ""),
  );
}
