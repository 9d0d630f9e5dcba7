import { jsonMembersOf, type JsonNode } from "./json-file.ts";
import { editDistance, nearestSpelling } from "./spelling.ts";

/** The part of JSON JsonSchema (draft 7) that is enforced. A test keeps our schemas within it. */
export interface JsonSchema {
  readonly type?: "object" | "array" | "string" | "boolean" | "number" | "integer";
  readonly enum?: readonly unknown[];
  readonly anyOf?: readonly JsonSchema[];
  readonly properties?: Readonly<Record<string, JsonSchema>>;
  readonly required?: readonly string[];
  readonly additionalProperties?: JsonSchema | false;
  readonly items?: JsonSchema | readonly JsonSchema[];
  readonly minItems?: number;
  readonly maxItems?: number;
  readonly minLength?: number;
  readonly minimum?: number;
  readonly description?: string;
}

export interface Violation {
  readonly offset: number;
  readonly message: string;
}

const TYPE_NAMES = {
  object: "an object",
  array: "an array",
  string: "a string",
  boolean: "true or false",
  number: "a number",
  integer: "a whole number",
};

/**
 * The first place where a value departs from its schema. General validators work on values, and so know neither the
 * line nor what was meant.
 */
export function violationIn(node: JsonNode, schema: JsonSchema, path = ""): Violation | undefined {
  const subject = path ? `\`${path}\`` : "The file's content";
  const at = (message: string): Violation => ({ offset: node.offset, message });
  const choices = (schema.anyOf ?? [schema]).filter((choice) => hasShape(node, choice));
  const [choice] = choices;
  if (!choice) return at(`${subject} must be ${expected(schema)}, not ${found(node)}.${hint(node, schema)}`);
  if (schema.anyOf) {
    const violations = choices.map((each) => violationIn(node, each, path));
    return violations.includes(undefined) ? undefined : violations[0];
  }

  const value: unknown = node.value;
  if (typeof value === "string" && value.length < (schema.minLength ?? 0)) return at(`${subject} must not be empty.`);
  if (typeof value === "number" && value < (schema.minimum ?? -Infinity)) {
    return at(`${subject} must be at least ${schema.minimum}.`);
  }
  if (node.type === "object") return violationInObject(node, schema, path);
  if (node.type !== "array") return undefined;

  const { items, minItems = 0, maxItems = Infinity } = schema;
  const children = node.children ?? [];
  if (children.length < minItems) return at(`${subject} has too few items: the least is ${minItems}.`);
  if (children.length > maxItems) return at(`${subject} has too many items: the most is ${maxItems}.`);
  for (const [index, child] of children.entries()) {
    const itemSchema = isTuple(items) ? items[index] : items;
    const violation = itemSchema && violationIn(child, itemSchema, `${path}[${index}]`);
    if (violation) return violation;
  }
  return undefined;
}

function violationInObject(node: JsonNode, schema: JsonSchema, path: string): Violation | undefined {
  const { properties = {}, required = [], additionalProperties = {} } = schema;
  const members = jsonMembersOf(node);
  for (const { key, keyNode, value } of members) {
    const memberSchema = Object.hasOwn(properties, key) ? properties[key] : additionalProperties;
    if (!memberSchema) {
      const message = `Unknown key ${JSON.stringify(key)}${path && ` in \`${path}\``}. ${keyHint(key, properties)}`;
      return { offset: keyNode.offset, message };
    }
    const violation = violationIn(value, memberSchema, path ? `${path}.${key}` : key);
    if (violation) return violation;
  }
  const missing = required.find((key) => !members.some((member) => member.key === key));
  if (missing === undefined) return undefined;
  return { offset: node.offset, message: `${path ? `\`${path}\`` : "The file"} needs the key "${missing}".` };
}

function isTuple(items: JsonSchema["items"]): items is readonly JsonSchema[] {
  return Array.isArray(items);
}

function hasShape(node: JsonNode, schema: JsonSchema): boolean {
  if (schema.anyOf) return schema.anyOf.some((choice) => hasShape(node, choice));
  if (schema.enum) return schema.enum.includes(node.value);
  return schema.type === "integer" ? Number.isInteger(node.value) : (schema.type ?? node.type) === node.type;
}

function expected(schema: JsonSchema): string {
  const choicesOf = ({ anyOf, enum: values, type = "object" }: JsonSchema): string[] =>
    anyOf?.flatMap(choicesOf) ?? values?.map((value) => JSON.stringify(value)) ?? [TYPE_NAMES[type]];
  const choices = [...new Set(choicesOf(schema))];
  return [choices.slice(0, -1).join(", "), choices.at(-1)].filter(Boolean).join(" or ");
}

function found(node: JsonNode): string {
  return node.type === "object" || node.type === "array" ? TYPE_NAMES[node.type] : JSON.stringify(node.value);
}

/** What a misplaced string was most likely meant to be. */
function hint(node: JsonNode, schema: JsonSchema): string {
  if (node.type !== "string") return "";
  const word = String(node.value);
  const choices = schema.anyOf ?? [schema];
  const words = choices.flatMap((choice) => choice.enum ?? []).filter((value) => typeof value === "string");
  const nearest = nearestSpelling(word, words);
  const takesList = choices.some(({ items }) => items && !isTuple(items) && hasShape(node, items));
  if (takesList && !(nearest && isClose(word, nearest))) return ` Did you mean [${JSON.stringify(word)}]?`;
  return nearest ? ` Did you mean "${nearest}"?` : "";
}

function keyHint(key: string, properties: object): string {
  const keys = Object.keys(properties);
  const bare = key.replace(/^parseonce\//, "");
  const nearest = nearestSpelling(bare, keys) ?? "";
  if (isClose(bare, nearest)) return `Did you mean "${nearest}"?`;
  return `The nearest is "${nearest}"; the keys here are ${keys.join(", ")}.`;
}

function isClose(word: string, candidate: string): boolean {
  return editDistance(word.toLowerCase(), candidate.toLowerCase()) <= Math.max(2, candidate.length / 3);
}
