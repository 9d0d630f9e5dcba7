import { format } from "prettier";
import { expect, test } from "vitest";
import { CONFIG_SCHEMA } from "@parseonce/core";

test("schema.json is what the loader enforces (`vitest run schema --update` writes it)", async () => {
  const schema = { $schema: "http://json-schema.org/draft-07/schema#", title: "parseonce.json", ...CONFIG_SCHEMA };
  const editorHints = { allowComments: true, allowTrailingCommas: true };
  const text = await format(JSON.stringify({ ...schema, ...editorHints }), { parser: "json", printWidth: 120 });
  await expect(text).toMatchFileSnapshot("../../../schema.json");
});

test("the schema uses no keyword that the loader would pass over", () => {
  const keywords = new Set();
  const visit = (schema) => {
    if (!schema) return;
    for (const keyword of Object.keys(schema)) keywords.add(keyword);
    [schema.anyOf, schema.items, schema.additionalProperties, Object.values(schema.properties ?? {})]
      .flat()
      .forEach(visit);
  };
  visit(CONFIG_SCHEMA);
  const enforced = "type enum anyOf properties required additionalProperties items minItems maxItems minLength minimum";
  const annotations = ["description", "default", "examples"];
  expect([...keywords].filter((keyword) => ![...enforced.split(" "), ...annotations].includes(keyword))).toEqual([]);
});
