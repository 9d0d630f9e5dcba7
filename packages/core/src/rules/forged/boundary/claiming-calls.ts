import type { Analysis } from "../../../analysis.ts";
import { isPartOf, modulesOf } from "../../../calls/modules.ts";
import { nameOfOrigin, originOf } from "../../../calls/origins.ts";
import type { ClaimingCall } from "../../../catalogue/typed-claims.ts";
import { reachableFrom } from "../../../common/graphs.ts";
import type { Compiler, Sym, Type } from "../../../engine/compiler.ts";
import type { Expression, Node, NodeOf } from "../../../engine/nodes.ts";
import { definitionOf } from "../../../evaluate/constants.ts";
import { typeGains } from "../../../nominal/gains/type-gains.ts";
import { nominalsWithin } from "../../../nominal/identity/contents.ts";
import { isLibraryFunction } from "../../../nominal/identity/library-calls.ts";
import type { NominalType } from "../../../nominal/identity/nominal-type.ts";
import { includesNominal } from "../../../nominal/identity/nominals.ts";
import { accessedName, declaredName, receiverOf } from "../../../syntax/tree.ts";
import { claimsIn, type Claim } from "./claims.ts";
import { suppliesParser } from "./parsing.ts";

export const SITE_KINDS = [
  "CallExpression",
  "NewExpression",
  "TaggedTemplateExpression",
  "ExpressionWithTypeArguments",
  "JsxOpeningElement",
  "JsxSelfClosingElement",
] as const;

export type Site = NodeOf<(typeof SITE_KINDS)[number]>;

export function calleeAt({ is }: Compiler, site: Site): Expression {
  if (is(site, "JsxOpeningElement", "JsxSelfClosingElement")) return site.tagName as Expression;
  return is(site, "TaggedTemplateExpression") ? site.tag : site.expression;
}

/** The row for a site. The checker is asked only about a listed name, or a tag with a nominal type argument. */
export function rowAt(analysis: Analysis, site: Site, rows: readonly ClaimingCall[]): ClaimingCall | undefined {
  const { compiler } = analysis;
  const possible = site.typeArguments ? rows : rows.filter(({ inferredFrom }) => inferredFrom);
  if (possible.length === 0) return undefined;
  if (compiler.is(site, "TaggedTemplateExpression")) return rowOfTag(analysis, site, possible);
  // An interface that extends a library's class makes none.
  if (compiler.is(site.parent, "HeritageClause") && compiler.is(site.parent.parent, "InterfaceDeclaration"))
    return undefined;
  const callee = calleeAt(compiler, site);
  const origin = originOf(compiler, callee);
  const names = [accessedName(compiler, callee), origin && nameOfOrigin(origin)];
  return possible.find(
    (row) => row.names.some((name) => names.includes(name)) && isLibraryFunction(compiler, callee, [row]),
  );
}

function rowOfTag(analysis: Analysis, site: Site, rows: readonly ClaimingCall[]): ClaimingCall | undefined {
  const { compiler } = analysis;
  if (!site.typeArguments?.some((written) => nominalsWithin(analysis, compiler.typeOf(written)).length > 0))
    return undefined;
  const signature = compiler.signatureOf(site);
  const declaration = signature && compiler.declarationOfSignature(signature);
  if (!declaration) return undefined;
  const modules = modulesOf(compiler, declaration.getSourceFile().fileName);
  return rows.find(
    (row) =>
      row.names.includes(declaredName(compiler, declaration.parent) ?? "") &&
      row.modules.some((whole) => modules.some((module) => isPartOf(module, whole))),
  );
}

/** The nominal types that a site claims with no parser to back them, and the code that claims each. */
export function unparsedAt(analysis: Analysis, site: Site, row: ClaimingCall): { at: Node; nominal: NominalType }[] {
  const { compiler } = analysis;
  const given = argumentsAt(compiler, site);
  const { parsedBy = [], typeArguments = [0], inferredFrom = "" } = row;
  const parsersFor = ({ field }: Claim): readonly Node[] =>
    row.describesFields ? descriptionsOf(compiler, given, field) : optionsIn(compiler, given, parsedBy);
  const claimed = site.typeArguments
    ? typeArguments
        .flatMap((index) => site.typeArguments?.[index] ?? [])
        .map((at) => ({ at, type: compiler.typeOf(at) }))
    : optionsIn(compiler, given, [inferredFrom]).map((option) => ({
        at: calleeAt(compiler, site),
        type: compiler.typeOf(valueOfOption(compiler, option)),
      }));
  return claimed.flatMap(({ at, type }) => {
    const restated = restatedAt(compiler, site, row);
    const isNew = (nominal: NominalType): boolean =>
      restated.every((known) => includesNominal(typeGains(analysis, known, type), nominal));
    return claimsIn(analysis, type)
      .filter(
        (claim) => isNew(claim.nominal) && !parsersFor(claim).some((code) => suppliesParser(analysis, code, claim)),
      )
      .map(({ nominal }) => ({ at, nominal }));
  });
}

function argumentsAt({ is }: Compiler, site: Site): readonly Node[] {
  if (is(site, "JsxOpeningElement", "JsxSelfClosingElement")) return site.attributes.properties;
  return is(site, "CallExpression", "NewExpression") ? (site.arguments ?? []) : [];
}

/** An object's are found by its type, so that spreads and shared options are seen through. */
function optionsIn(compiler: Compiler, given: readonly Node[], names: readonly string[]): Node[] {
  return given.flatMap((node) => {
    if (compiler.is(node, "JsxAttribute")) return names.includes(node.name.getText()) ? node : [];
    const type = compiler.typeOf(compiler.is(node, "JsxSpreadAttribute") ? node.expression : node);
    return names.flatMap((name) => compiler.propertyOf(type, name) ?? []).flatMap(compiler.declarationsOf);
  });
}

function valueOfOption({ is }: Compiler, option: Node): Node {
  const value = is(option, "JsxAttribute", "PropertyAssignment") ? option.initializer : undefined;
  return (is(value, "JsxExpression") ? value.expression : value) ?? option;
}

/** The `{ get: parseId }` of `{ columns: { id: { get: parseId } } }`. */
function descriptionsOf(compiler: Compiler, given: readonly Node[], field: Sym | undefined): Node[] {
  const membersOf = (node: Node): readonly Node[] => {
    const value = definitionOf(compiler, valueOfOption(compiler, node) as Expression);
    return compiler.is(value, "ObjectLiteralExpression") ? value.properties : [];
  };
  return given
    .flatMap((argument) => reachableFrom(argument, membersOf))
    .filter((member) => field && declaredName(compiler, member) === compiler.nameOf(field));
}

function restatedAt(compiler: Compiler, site: Site, { restates }: ClaimingCall): readonly Type[] {
  const typeArgumentsOf = (node: Node | undefined): readonly Type[] =>
    node ? compiler.typeArgumentsOf(compiler.typeOf(node)) : [];
  if (restates === "receiver") return typeArgumentsOf(receiverOf(compiler, calleeAt(compiler, site))).slice(-1);
  // `new Schema({ … })` takes its type from the very claim.
  const isInferred = (given: Node): boolean => compiler.is(given, "NewExpression") && !given.typeArguments;
  const carriers = restates ? argumentsAt(compiler, site).filter((given) => !isInferred(given)) : [];
  return carriers.flatMap((given) => typeArgumentsOf(given).slice(0, 1));
}
