import type { Analysis } from "../../analysis.ts";
import { calleesOf } from "../../calls/callees.ts";
import { memoized } from "../../common/memo.ts";
import { hasTag } from "../../config/tags.ts";
import type { Compiler, Signature, Type } from "../../engine/compiler.ts";
import type { CallNode, Node, SourceFile } from "../../engine/nodes.ts";
import { isNamedAsParser } from "../../names/parser-names.ts";
import { declarationsBehind } from "../../syntax/scope.ts";
import { calleeOf, declaredName, unwrap } from "../../syntax/tree.ts";
import { isAbsent, isList, nameOfType, presentMembers, primitiveOf, unionMembers } from "../../syntax/types.ts";
import { nominalsWithin } from "./contents.ts";
import type { NominalType, Parser, ParserShape } from "./nominal-type.ts";
import { hasNominal, includesNominal, nominalsOf } from "./nominals.ts";
import { homesOf, isHome } from "./ownership.ts";
import { schemaOutputOf } from "./schemas.ts";

/** A top-level function or value of a module, or a member of one of its classes, namespaces or objects. */
export interface Member {
  readonly name: string;
  readonly declaration: Node;
  readonly isExported: boolean;
}

export const SHAPES_BY_PREFERENCE: readonly ParserShape[] = [
  "throws",
  "schema",
  "optional",
  "result",
  "assertion",
  "guard",
];

/** The ways in which a type's owners turn a raw value into it, the public ones first. `chooseParser` picks one to recommend. */
export const parsersOf = memoized((analysis: Analysis, nominal: NominalType): readonly Parser[] => {
  const parsers = homesOf(analysis, nominal)
    .flatMap((file) => moduleMembersOf(analysis.compiler, file))
    .flatMap((member) => asParser(analysis, member, nominal) ?? []);
  return parsers.toSorted(
    (a, b) =>
      Number(b.isExported) - Number(a.isExported) ||
      Number(a.isUnchecked) - Number(b.isUnchecked) ||
      Number(isNamedAsParser(b.name, nominal.name)) - Number(isNamedAsParser(a.name, nominal.name)) ||
      SHAPES_BY_PREFERENCE.indexOf(a.shape) - SHAPES_BY_PREFERENCE.indexOf(b.shape),
  );
});

/** The owner's parser that a call invokes, with the layers that it constructs. */
export function parserCalledBy(
  analysis: Analysis,
  call: CallNode,
): { parser: Parser; nominal: NominalType } | undefined {
  const { compiler } = analysis;
  const callee = calleeOf(compiler, call);
  const { functions, isComplete, names } = calleesOf(compiler, callee);
  // Behind a choice among functions, the parser may not be the one that runs.
  for (const name of isComplete && functions.length === 1 ? names : [callee]) {
    for (const declaration of declarationsBehind(compiler, name)) {
      const called = parserDeclaredBy(analysis, declaration);
      if (called) return called;
    }
  }
  return undefined;
}

export const parserDeclaredBy = memoized(
  (analysis: Analysis, declaration: Node): { parser: Parser; nominal: NominalType } | undefined => {
    const { compiler } = analysis;
    const file = declaration.getSourceFile();
    if (compiler.originOf(file.fileName) === "library") return undefined;
    if (!moduleMembersOf(compiler, file).some((member) => member.declaration === declaration)) return undefined;
    const yielded = resultsOf(compiler, declaration);
    for (const nominal of yielded.flatMap((result) => nominalsOf(analysis, result)).reverse()) {
      const parser =
        isHome(file, nominal) && parsersOf(analysis, nominal).find((other) => other.declaration === declaration);
      if (parser) return { parser, nominal };
    }
    return undefined;
  },
);

/** What a schema parses into, or all that a function can hand back. */
const resultsOf = memoized((compiler: Compiler, declaration: Node): readonly Type[] => {
  const type = compiler.typeOf(declaration);
  const output = schemaOutputOf(compiler, type);
  if (output) return [output];
  return compiler.callSignaturesOf(type).flatMap((signature) => yieldsOf(compiler, signature).map(({ type }) => type));
});

function asParser(analysis: Analysis, member: Member, nominal: NominalType): Parser | undefined {
  const { compiler } = analysis;
  const gives = (type: Type): boolean => hasNominal(analysis, type, nominal);
  const base = { ...member, isUnchecked: hasTag(compiler, member.declaration, "unchecked") };
  const type = compiler.typeOf(member.declaration);
  if (primitiveOf(compiler, type)) return undefined;
  const output = schemaOutputOf(compiler, type);
  if (output) return gives(output) ? { ...base, shape: "schema", isAsync: false } : undefined;
  for (const signature of compiler.callSignaturesOf(type)) {
    const [input] = compiler.parametersOf(signature);
    const result = input && yieldsOf(compiler, signature).find((candidate) => gives(candidate.type));
    if (!result) continue;
    const inputType = compiler.typeOfSymbol(input);
    const isRaw = presentMembers(compiler, inputType).some(
      (part) => !includesNominal(nominalsWithin(analysis, part), nominal),
    );
    if (isRaw) return { ...base, shape: result.shape, isAsync: result.isAsync };
  }
  return undefined;
}

/** A type that a call can hand back, with the way in which failure is told. */
export interface Yield {
  readonly type: Type;
  readonly shape: ParserShape;
  readonly isAsync: boolean;
}

export function yieldsOf(compiler: Compiler, signature: Signature): Yield[] {
  const predicate = compiler.predicateOf(signature);
  if (predicate)
    return predicate.type
      ? [{ type: predicate.type, shape: predicate.asserts ? "assertion" : "guard", isAsync: false }]
      : [];
  return yieldsOfResult(compiler, compiler.returnTypeOf(signature));
}

export function yieldsOfResult(compiler: Compiler, returned: Type): Yield[] {
  const isAsync = nameOfType(compiler, returned) === "Promise";
  const members = unionMembers(compiler, isAsync ? compiler.awaitedOf(returned) : returned);
  const present = members.filter((member) => !isAbsent(compiler, member));
  const shape = present.length > 1 ? "result" : present.length < members.length ? "optional" : "throws";
  return present.flatMap((member) => [
    { type: member, shape, isAsync } as const,
    ...payloadsOf(compiler, member).map((type) => ({ type, shape: "result", isAsync }) as const),
  ]);
}

export const PAYLOAD_NAMES = ["value", "data", "output", "right", "result", "success", "val", "parsed"];

function payloadsOf(compiler: Compiler, result: Type): readonly Type[] {
  if (primitiveOf(compiler, result) || isList(compiler, result)) return [];
  const isResult = /^(?:Result|Either|Option|Maybe|Effect)/.test(nameOfType(compiler, result) ?? "");
  if (isResult) return compiler.typeArgumentsOf(result);
  const properties = compiler.propertiesOf(result);
  const isFlagged = properties.some((property) => /^(?:ok|success|valid|isValid)$/.test(compiler.nameOf(property)));
  return compiler.typesOfSymbols(
    properties.filter(
      (property) => (isFlagged && properties.length <= 3) || PAYLOAD_NAMES.includes(compiler.nameOf(property)),
    ),
  );
}

export const moduleMembersOf = memoized((compiler: Compiler, file: SourceFile): readonly Member[] => {
  const { is, hasModifier } = compiler;
  const exported = new Map<Node, string>();
  for (const [name, symbol] of compiler.exportsOf(file)) {
    if (compiler.fileNameOf(symbol) !== file.fileName) continue;
    for (const declaration of compiler.declarationsOf(symbol)) {
      // What is exported twice goes by its own name.
      if (!exported.has(declaration) || name === declaredName(compiler, declaration)) exported.set(declaration, name);
    }
  }

  const members: Member[] = [];
  const visit = (declaration: Node, prefix: string, isReachable: boolean): void => {
    const exportedName = exported.get(declaration);
    const name =
      prefix + ((exportedName === "default" ? undefined : exportedName) ?? declaredName(compiler, declaration));
    const isExported = prefix ? isReachable : exportedName !== undefined;
    const value =
      is(declaration, "VariableDeclaration") && declaration.initializer
        ? unwrap(compiler, declaration.initializer)
        : undefined;
    if (is(declaration, "VariableStatement")) {
      for (const variable of declaration.declarationList.declarations) visit(variable, prefix, isReachable);
    } else if (is(declaration, "ClassDeclaration")) {
      for (const member of declaration.members) {
        if (hasModifier(member, "static")) visit(member, `${name}.`, isExported && !hasModifier(member, "private"));
      }
    } else if (is(declaration, "ModuleDeclaration") && is(declaration.body, "ModuleBlock")) {
      for (const statement of declaration.body.statements)
        visit(statement, `${name}.`, isExported && hasModifier(statement, "export"));
    } else if (is(value, "ObjectLiteralExpression")) {
      for (const property of value.properties) visit(property, `${name}.`, isExported);
    } else if (
      is(
        declaration,
        "FunctionDeclaration",
        "MethodDeclaration",
        "VariableDeclaration",
        "PropertyDeclaration",
        "PropertyAssignment",
        "ShorthandPropertyAssignment",
      ) &&
      declaredName(compiler, declaration) !== undefined
    ) {
      members.push({ name, declaration, isExported });
    }
  };
  for (const statement of file.statements) visit(statement, "", false);
  return members;
});
