import { FILLED_FROM_OUTSIDE } from "../../catalogue/seal.ts";
import type { Compiler } from "../../engine/compiler.ts";
import type { Node } from "../../engine/nodes.ts";
import { isOnlyInService } from "../../nominal/gains/services.ts";
import { typeGains } from "../../nominal/gains/type-gains.ts";
import { hidesResults, nominalsFrom, nominalsWithin } from "../../nominal/identity/contents.ts";
import type { NominalType } from "../../nominal/identity/nominal-type.ts";
import { nominalsOf, withoutNominals } from "../../nominal/identity/nominals.ts";
import { declaredName, findAncestor } from "../../syntax/tree.ts";
import { propertyTypeOf } from "../../syntax/types.ts";
import { useParser } from "../support/seal-wording.ts";
import { quote } from "../support/wording.ts";
import { forbidden, forgery, noteEndlessType, type RouteContext } from "./route.ts";

/** A declaration without code behind it is taken on trust. */
export function checkAmbient(context: RouteContext): void {
  const { analysis, compiler, file } = context;
  if (!file.isDeclarationFile && !file.text.includes("declare")) return;
  const declarations = compiler.nodesOf(
    file,
    "VariableDeclaration",
    "FunctionDeclaration",
    "MethodDeclaration",
    "PropertyDeclaration",
    "GetAccessor",
    "PropertySignature",
    "MethodSignature",
  );
  for (const declaration of declarations) {
    if (!declaration.type || !declaration.name || !isAmbient(compiler, declaration)) continue;
    const claimed = claimedBy(context, declaration);
    const isData = (nominal: NominalType): boolean =>
      context.options.strict === true || !isOnlyInService(analysis, compiler.typeOf(declaration), nominal);
    const nominal = claimed && forbidden(context, claimed.filter(isData));
    if (claimed && !nominal && hidesResults(analysis, compiler.typeOf(declaration)))
      noteEndlessType(context, declaration.name);
    if (!nominal) continue;
    const claim = `${quote(declaration.name)} is declared to give \`${nominal.name}\` with no code to back that up`;
    context.report(
      forgery(
        analysis,
        declaration.name,
        nominal,
        claim,
        `Declare the raw type. ${useParser(analysis, nominal, { when: "where it is read", at: declaration })}`,
      ),
    );
  }
}

function isAmbient(compiler: Compiler, declaration: Node): boolean {
  const { is, hasModifier } = compiler;
  if (is(declaration, "PropertySignature", "MethodSignature")) {
    const isAugmentation = (node: Node): boolean =>
      is(node, "ModuleDeclaration") && (is(node.name, "StringLiteral") || node.name.getText() === "global");
    const isGlobal = declaration.getSourceFile().isDeclarationFile || findAncestor(declaration, isAugmentation);
    return is(declaration.parent, "InterfaceDeclaration") && !!isGlobal;
  }
  const isDeclared = (node: Node): boolean => hasModifier(node, "declare");
  return (
    declaration.getSourceFile().isDeclarationFile || isDeclared(declaration) || !!findAncestor(declaration, isDeclared)
  );
}

/** `undefined` for a member that typed code fills in. */
function claimedBy({ analysis, compiler }: RouteContext, declaration: Node): readonly NominalType[] | undefined {
  const { is } = compiler;
  const type = compiler.typeOf(declaration);
  if (is(declaration, "PropertySignature", "MethodSignature")) {
    const holder = declaredName(compiler, declaration.parent) ?? "";
    if (FILLED_FROM_OUTSIDE.includes(holder)) return nominalsWithin(analysis, type);
    if (holder === "Window" && is(declaration, "PropertySignature")) return nominalsOf(analysis, type);
    const symbol = is(declaration.parent, "InterfaceDeclaration")
      ? compiler.symbolOf(declaration.parent.name)
      : undefined;
    const isForeign = symbol && compiler.originOf(compiler.fileNameOf(symbol) ?? "") !== "project";
    if (is(declaration, "PropertySignature") || !isForeign) return undefined;
  }
  const passedIn = compiler
    .callSignaturesOf(type)
    .flatMap((signature) => compiler.typesOfSymbols(compiler.parametersOf(signature)));
  const bases = is(declaration, "PropertyDeclaration") ? compiler.baseTypesOf(compiler.typeOf(declaration.parent)) : [];
  const inherited = bases.flatMap(
    (base) => propertyTypeOf(compiler, base, declaredName(compiler, declaration) ?? "") ?? [],
  );
  const [narrowed] = inherited;
  return withoutNominals(
    narrowed ? typeGains(analysis, narrowed, type) : nominalsFrom(analysis, type),
    passedIn.flatMap((given) => nominalsFrom(analysis, given)),
  );
}
