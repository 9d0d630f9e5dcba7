import type { Analysis } from "../../../analysis.ts";
import { lineOf } from "../../../calls/classes.ts";
import { COLUMN_DECORATORS, MODEL_CLASSES } from "../../../catalogue/typed-claims.ts";
import type { Compiler } from "../../../engine/compiler.ts";
import type { Node, NodeOf } from "../../../engine/nodes.ts";
import { optionOf } from "../../../evaluate/constants.ts";
import { decoratorsOf } from "../../../flow/sinks/untyped-receivers.ts";
import { isLibraryFunction } from "../../../nominal/identity/library-calls.ts";
import type { NominalType } from "../../../nominal/identity/nominal-type.ts";
import { nominalsOf } from "../../../nominal/identity/nominals.ts";
import { referencesTo } from "../../../syntax/scope.ts";
import { accessedName, accessOn, baseOf, declaredName } from "../../../syntax/tree.ts";
import { claimsIn, valuesIn } from "./claims.ts";
import { suppliesParser } from "./parsing.ts";

type Property = NodeOf<"PropertyDeclaration">;

/** The code that tells an ORM how to fill a property; `undefined` for a property that no ORM fills. */
export function columnDescriptionOf(compiler: Compiler, property: Node): readonly Node[] | undefined {
  if (!compiler.is(property, "PropertyDeclaration") || compiler.hasModifier(property, "static")) return undefined;
  const decorators = (property.modifiers ?? []).flatMap((node) =>
    compiler.is(node, "Decorator") ? node.expression : [],
  );
  const isColumn = decorators.some((node) =>
    isLibraryFunction(compiler, compiler.is(node, "CallExpression") ? node.expression : node, COLUMN_DECORATORS),
  );
  return isColumn ? decoratorsOf(compiler, property) : modelDescriptionOf(compiler, property);
}

function modelDescriptionOf(compiler: Compiler, property: Property): readonly Node[] | undefined {
  const owner = property.parent;
  if (property.initializer || !baseOf(compiler, owner)) return undefined;
  const base = baseOf(compiler, lineOf(compiler, owner).at(-1));
  const model = base && MODEL_CLASSES.find((row) => isLibraryFunction(compiler, base, [row]));
  if (!model) return undefined;
  const key = declaredName(compiler, property)?.toLowerCase() ?? "";
  return referencesTo(compiler, owner).flatMap((use) => {
    const method = accessOn(compiler, use);
    const call = method && accessedName(compiler, method) === model.describedBy ? method.parent : undefined;
    const [columns] = compiler.is(call, "CallExpression") ? call.arguments : [];
    return (columns && optionOf(compiler, columns, key)) ?? [];
  });
}

/** The nominal types that an ORM is said to put into a property, with no parser on the way. */
export function unparsedInColumn(analysis: Analysis, property: Property): NominalType[] {
  const { compiler } = analysis;
  const description = columnDescriptionOf(compiler, property);
  if (!description) return [];
  const type = compiler.typeOf(property);
  // A related entity is reported at its own columns.
  const isEntity = valuesIn(compiler, type)
    .flatMap(compiler.partsOf)
    .some((value) => compiler.objectFormOf(value) === "class" && nominalsOf(analysis, value).length === 0);
  return (isEntity ? [] : claimsIn(analysis, type))
    .filter((claim) => !description.some((code) => suppliesParser(analysis, code, claim)))
    .map(({ nominal }) => nominal);
}
