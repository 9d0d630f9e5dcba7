import type { Compiler, Type } from "../compiler/compiler.ts";
import { memoized } from "../compiler/memo.ts";
import type { NodeOf, SourceFile } from "../compiler/nodes.ts";
import { presentMembers, propertyTypeOf } from "../compiler/types.ts";

/** Where schema libraries keep the type that they parse into. Standard Schema's place serves most of them. */
const OUTPUT_PATHS = [
  ["_zod", "output"],
  ["_output"],
  ["~types", "output"],
  ["infer"],
  ["~standard", "types", "output"],
];
/** These names are common enough to need a second property as witness. */
const OUTPUT_BESIDE = [
  ["Type", "Encoded"],
  ["_A", "_O"],
  ["Output", "Input"],
  ["Type", "Input"],
] as const;

/** The type that a schema parses into, or `undefined` for a type that is no schema. */
export const schemaOutputOf = memoized((compiler: Compiler, schema: Type): Type | undefined => {
  const kind = compiler.kindOfType(schema);
  if (kind !== "object" && kind !== "intersection") return undefined;
  for (const path of OUTPUT_PATHS) {
    const output = path.reduce<Type | undefined>((type, name) => {
      const [holder] = type ? presentMembers(compiler, type) : [];
      return holder && propertyTypeOf(compiler, holder, name);
    }, schema);
    if (output && (path[0] !== "infer" || compiler.propertyOf(schema, "inferIn"))) return output;
  }
  for (const [output, witness] of OUTPUT_BESIDE) {
    if (compiler.propertyOf(schema, witness) && compiler.propertyOf(schema, output)) {
      return propertyTypeOf(compiler, schema, output);
    }
  }
  const parse = compiler.propertyOf(schema, "guard") && propertyTypeOf(compiler, schema, "parse");
  const [signature] = parse ? compiler.callSignaturesOf(parse) : [];
  return signature && compiler.returnTypeOf(signature);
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
