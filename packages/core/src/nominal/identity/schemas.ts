import { SCHEMA_OUTPUTS } from "../../catalogue/seal.ts";
import { memoized } from "../../common/memo.ts";
import type { Compiler, Type } from "../../engine/compiler.ts";
import type { NodeOf, SourceFile } from "../../engine/nodes.ts";
import { presentMembers, propertyTypeOf } from "../../syntax/types.ts";

/** The type that a schema parses into, or `undefined` for a type that is no schema. */
export const schemaOutputOf = memoized((compiler: Compiler, schema: Type): Type | undefined => {
  const kind = compiler.kindOfType(schema);
  if (kind !== "object" && kind !== "intersection") return undefined;
  for (const { path, beside, isReturned } of SCHEMA_OUTPUTS) {
    if (beside !== undefined && !compiler.propertyOf(schema, beside)) continue;
    const found = path.reduce<Type | undefined>((type, name) => {
      const [holder] = type ? presentMembers(compiler, type) : [];
      return holder && propertyTypeOf(compiler, holder, name);
    }, schema);
    const [output] = !found ? [] : isReturned ? compiler.callSignaturesOf(found).map(compiler.returnTypeOf) : [found];
    if (output) return output;
  }
  return undefined;
});

const INFERRED = /^(?:[\w.]+<\s*typeof ([\w$]+)\s*>|\(?typeof ([\w$]+)\)?(?:\.\w+|\["\w+"\]))$/;

/** The top-level variables that an alias in the same file takes its type from: `z.infer<typeof Sku>`, `typeof Sku.Type`. */
export const inferredSchemasIn = memoized(
  (
    compiler: Compiler,
    file: SourceFile,
  ): { schema: NodeOf<"VariableDeclaration">; alias: NodeOf<"TypeAliasDeclaration"> }[] => {
    if (!file.text.includes("typeof ")) return [];
    const variables = file.statements.flatMap((statement) =>
      compiler.is(statement, "VariableStatement") ? [...statement.declarationList.declarations] : [],
    );
    return file.statements.flatMap((alias) => {
      if (!compiler.is(alias, "TypeAliasDeclaration")) return [];
      const match = INFERRED.exec(alias.type.getText());
      const schema = match && variables.find(({ name }) => name.getText() === (match[1] ?? match[2]));
      return schema ? [{ schema, alias }] : [];
    });
  },
);
