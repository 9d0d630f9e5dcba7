import { fixedInitializerOf } from "../code/aliases.ts";
import type { Compiler } from "../engine/compiler.ts";
import type { Node } from "../engine/nodes.ts";
import { walk } from "../engine/walk.ts";
import { vocabulary, wordsOf } from "../names/words.ts";
import { declaredName } from "../syntax/tree.ts";
import { unionMembers } from "../syntax/types.ts";
import type { Field, FieldGroup } from "./fields.ts";

/** Several variants, flattened into one record with optional fields. */
export interface FlattenedUnion {
  /** The field that tells the variants apart; a value-or-error record may have none. */
  readonly status: Field | undefined;
  readonly dependents: readonly Field[];
}

/** In these every field is optional because the caller may leave it out. */
const BAG_NAME =
  /(?:Props|Options|Opts|Config|Settings|Params|Args|Filters?|Query|Patch|Update|Criteria)(?:Dto|Input|Schema)?$/;

export function flattenedUnionOf(compiler: Compiler, group: FieldGroup): FlattenedUnion | undefined {
  const optional = group.fields.filter(({ isOptional, holds }) => isOptional && holds !== "function");
  if (optional.length === 0 || BAG_NAME.test(group.name) || group.fields.some(({ name }) => /^on[A-Z]/.test(name))) {
    return undefined;
  }
  // `error?: never` is how a union is spelled out.
  const candidates = optional.filter(({ node }) => !/:\s*(?:never|undefined|null)\s*[;,]?$/.test(node.getText()));
  for (const status of group.fields.filter((field) => !field.isOptional && isStatusName(field.name))) {
    const dependents = dependentsOf(compiler, group, status, candidates);
    if (dependents.length > 0) return { status, dependents };
  }
  const error = candidates.find(({ name }) => ERROR.test(name));
  const value = candidates.find(({ name }) => VALUE.test(name));
  const flag = group.fields.find(
    ({ name, holds, isOptional }) => holds === "boolean" && !isOptional && OUTCOME.test(name),
  );
  if (flag && (error ?? (candidates.length > 1 && candidates.some(({ name }) => /^(?:message|reason)$/.test(name))))) {
    return {
      status: flag,
      dependents: value && error ? [value, error] : error && candidates.length !== 2 ? [error] : candidates,
    };
  }
  // A log record may well carry both.
  if (error && value && !group.fields.some(({ name }) => name === "level"))
    return { status: undefined, dependents: [value, error] };
  const isPair = error && group.fields.length === 2 && candidates.length === 2;
  const isObject = candidates.some(
    (field) =>
      field !== error &&
      field.holds !== "boolean" &&
      !/message|warning|code|stack|detail|description/i.test(field.name),
  );
  return isPair && isObject ? { status: undefined, dependents: candidates } : stateFlagOf(group, candidates);
}

/** Flags that say only whether some other field is there. */
const PRESENCES = [
  [/^(?:found|hit|hasValue|exists)$/, /^(?:value|data|result|item|record)$/],
  [/^(?:is)?(?:loggedIn|signedIn|authenticated)$/i, /^(?:user|userId|token|session)$/],
] as const;

/** `isPaid` beside `paidAt`: a status with two values. */
function stateFlagOf(group: FieldGroup, optional: readonly Field[]): FlattenedUnion | undefined {
  for (const status of group.fields.filter(({ holds, isOptional }) => holds === "boolean" && !isOptional)) {
    const state = /^(?:is )?(\w+(?:ed|aid|ent))$/.exec(wordsOf(status.name).join(" "))?.[1];
    const [, proof] = PRESENCES.find(([flag]) => flag.test(status.name)) ?? [];
    const dependents = optional.filter(
      ({ name }) =>
        proof?.test(name) ?? (state && isTrace(name) && wordsOf(name).some((word) => shareStem(word, state))),
    );
    if (dependents.length > 0) return { status, dependents };
  }
  return undefined;
}

/** Whether a field records a step in a process: when, by whom, why, or under which number. */
function isTrace(name: string): boolean {
  const words = wordsOf(name);
  if (/^(?:created|updated|modified|deleted|last|birth|due|expires?|expiry)$/.test(words[0] ?? "")) return false;
  return (
    /(?:ed|aid|ent) by$/.test(words.join(" ")) ||
    /^(?:at|on|date|reason|error|result)$/.test(words.at(-1) ?? "") ||
    /^(?:tracking|receipt|transaction|confirmation)$/.test(words[0] ?? "")
  );
}

const VALUE = /^(?:value|data|result|output|payload|response)$/;
const ERROR = /^(?:err|errors?|error(?:Message|Msg|Code)|failure(?:Reason)?)$/;
const OUTCOME = /^(?:is|has)?(?:ok|success|successful|succeeded|valid|failed|error)$/i;

const STATUS_WORDS = vocabulary("status state phase stage step outcome");
const KIND_WORDS = vocabulary("kind type tag variant mode method");
/** Any variant may have these. */
const COMMON = vocabulary("id name label title description note notes comment tags icon metadata");
const FAILED = /^(?:fail|err|reject|invalid|denied|declined)/;
const SUCCEEDED = /^(?:succe|ok$|done|loaded|ready|complete|resolved|fulfilled)/;

function isStatusName(name: string): boolean {
  const last = wordsOf(name).at(-1) ?? "";
  return STATUS_WORDS.has(last) || KIND_WORDS.has(last);
}

function dependentsOf(compiler: Compiler, group: FieldGroup, status: Field, optional: readonly Field[]): Field[] {
  const values = valuesOf(compiler, status.node);
  if (values.length < 2) return [];
  const words = values.flatMap(wordsOf);
  const isStatus = STATUS_WORDS.has(wordsOf(status.name).at(-1) ?? "");
  const dependents = optional.filter((field) => {
    const comment = field.node.getSourceFile().text.slice(field.node.pos, field.node.getStart()).toLowerCase();
    return (
      wordsOf(field.name).some((word) => words.some((value) => shareStem(word, value))) ||
      ((ERROR.test(field.name) || field.name === "reason") && words.some((value) => FAILED.test(value))) ||
      (VALUE.test(field.name) && words.some((value) => SUCCEEDED.test(value))) ||
      (/\b(?:only|when|if|once)\b/.test(comment) && values.some((value) => comment.includes(value.toLowerCase())))
    );
  });
  if (dependents.length >= (isStatus ? 1 : 2)) return dependents;
  const traces = optional.filter(({ name }) => isTrace(name));
  if (isStatus && traces.length > 0 && optional.length >= 2) return traces;
  // `{ kind: "circle" | "square"; radius?: number; side?: number }`: nothing else is left to tell them apart.
  const isBare =
    (status.name === "kind" || dependents.length > 0) &&
    optional.filter(({ name }) => !COMMON.has(name)).length >= 2 &&
    optional.length === group.fields.length - 1;
  return isBare ? [...optional] : [];
}

/** `rejected` and `rejection`, `shipped` and `ship`. */
function shareStem(one: string, other: string): boolean {
  const stemOf = (word: string): string =>
    word.replace(/(?:ations?|ions?|ments?|ures?|ing|ied|ed|al|[sey])$/, "").replace(/(.)\1$/, "$1");
  return one === other ? one.length > 2 : stemOf(one).length > 3 && stemOf(one) === stemOf(other);
}

/** The values of a union of strings, the names of an enum's members, or the strings in a schema's `enum([…])`. */
function valuesOf(compiler: Compiler, field: Node): string[] {
  const { is } = compiler;
  if (is(field, "PropertyAssignment")) {
    const values: string[] = [];
    const schema = fixedInitializerOf(compiler, field.initializer) ?? field.initializer;
    if (!/enum|picklist|literal/i.test(schema.getText())) return values;
    walk(schema, (node) => void (is(node, "StringLiteral") && values.push(node.text)));
    return values;
  }
  return unionMembers(compiler, compiler.typeOf(field)).flatMap((member) => {
    const value = compiler.literalValueOf(member);
    const symbol = typeof value === "number" ? compiler.symbolOfType(member) : undefined;
    return typeof value === "string" ? value : symbol ? compiler.nameOf(symbol) : [];
  });
}

/** The name to report a record at: its own, or that of the alias or schema that it makes up. */
export function titleOf(compiler: Compiler, record: Node): Node | undefined {
  const { is } = compiler;
  let holder = record;
  if (declaredName(compiler, record) === undefined) {
    holder = record.parent;
    while (is(holder, "IntersectionType", "TypeReference", "CallExpression", "PropertyAccessExpression"))
      holder = holder.parent;
  }
  return is(holder, "InterfaceDeclaration", "ClassDeclaration", "TypeAliasDeclaration", "VariableDeclaration")
    ? holder.name
    : undefined;
}
