import { CATALOGUE_SCHEMAS } from "./config/catalogue-format.ts";
import type { JsonSchema } from "./config/json/validate.ts";
import { RULE_NAMES, type RuleName } from "./config/rule-names.ts";
import { SINK_KINDS } from "./config/sink-kinds.ts";
import { rules } from "./rules/index.ts";

const severity: JsonSchema = { enum: ["off", "warn", "error"] };
const globs: JsonSchema = { type: "array", items: { type: "string", minLength: 1 } };

function closedObject(properties: Record<string, JsonSchema>): JsonSchema {
  return { type: "object", properties, additionalProperties: false };
}

function ruleSetting(name: RuleName): JsonSchema {
  const rule = rules.get(name);
  const strict: JsonSchema = { description: "Also report what the strict preset adds to this rule.", type: "boolean" };
  const options = closedObject({ strict, ...rule?.options });
  return {
    description: rule?.description,
    anyOf: [severity, { type: "array", items: [severity, options], minItems: 1, maxItems: 2 }],
  };
}

/** What a `parseonce.json` may hold. `schema.json` at the package's root is written from it. */
export const CONFIG_SCHEMA = closedObject({
  $schema: { description: "Gives editors completion for this file.", type: "string" },
  preset: { description: "The rules to start from. The default is recommended.", enum: ["recommended", "strict"] },
  rules: {
    description: "A severity, or [severity, options], for each rule that should differ from the preset.",
    ...closedObject(Object.fromEntries(RULE_NAMES.map((name) => [name, ruleSetting(name)]))),
  },
  trusted: {
    description: "For each type, the files that may use its @unchecked functions.",
    type: "object",
    additionalProperties: globs,
  },
  types: {
    description: "The tags, for types that you cannot edit. Name a type as Email, src/email.ts#Email or package#Name.",
    type: "object",
    additionalProperties: closedObject({
      nominal: { description: "The type is nominal, and this declaration is its home.", type: "boolean" },
      parsedIn: { description: "Further files that may construct it.", anyOf: [{ enum: ["anywhere"] }, globs] },
      safeFor: { description: "The kinds of sink that it may reach.", type: "array", items: { enum: SINK_KINDS } },
      secret: { description: "It must not be logged or sent.", type: "boolean" },
    }),
  },
  tests: { description: "Test files, which no rule looks at. Replaces the default patterns.", ...globs },
  ignore: { description: "Further files that no rule looks at.", ...globs },
  ...CATALOGUE_SCHEMAS,
});
