import type { Type } from "../engine/compiler.ts";
import type { Expression, Node } from "../engine/nodes.ts";
import { mayBeAny } from "../nominal/gains/loose.ts";
import { incrementsIn, mutationsIn } from "../nominal/gains/mutations.ts";
import {
  gainsThroughAlias,
  hidesGainsThroughAlias,
  keepsType,
  overriddenCopies,
  parsedValuesChangedBy,
  reachedBy,
} from "../nominal/gains/stale.ts";
import { appendsIn } from "../nominal/gains/template-places.ts";
import type { NominalType } from "../nominal/identity/nominal-type.ts";
import { nominalsOf } from "../nominal/identity/nominals.ts";
import { owns } from "../nominal/identity/ownership.ts";
import { dottedName, unwrap } from "../syntax/tree.ts";
import { checkDerivedSchemas } from "./forged/derived-schemas.ts";
import { forbidden, forgery, noteEndlessType } from "./forged/route.ts";
import type { Rule, RuleContext } from "./support/rule.ts";
import { useParser } from "./support/seal-wording.ts";
import { quote } from "./support/wording.ts";

export const noStaleNominal: Rule = {
  name: "no-stale-nominal",
  description: "Do not change a parsed value outside its owner while it keeps its type.",
  check(context) {
    checkIncrements(context);
    checkAppends(context);
    checkMutations(context);
    checkCopies(context);
    checkDerivedSchemas(context);
  },
};

/** The compiler refuses `count += 1` on a branded number, and lets `count++` through. */
function checkIncrements(context: RuleContext): void {
  const { analysis, compiler, file } = context;
  for (const { node, operand } of incrementsIn(compiler, file)) {
    const type = mayBeAny(compiler, operand) ? compiler.typeOf(operand) : undefined;
    const nominal = type && forbidden(context, nominalsOf(analysis, type), type);
    if (nominal)
      stale(
        context,
        node,
        nominal,
        `${quote(node)} changes the number, which stays \`${nominal.name}\` unchecked`,
        "on the new number",
        type,
      );
  }
}

function checkAppends(context: RuleContext): void {
  for (const { node, nominal, type } of appendsIn(context.analysis, context.file)) {
    const claim = `${quote(node)} changes the text, which stays \`${nominal.name}\` unchecked`;
    if (!owns(context.file, nominal)) stale(context, node, nominal, claim, "on the new text", type);
  }
}

function checkMutations(context: RuleContext): void {
  const { analysis, compiler, file } = context;
  const mutations = mutationsIn(compiler, file);
  compiler.prefetch(
    "typeOf",
    mutations.flatMap((mutation) => reachedBy(compiler, mutation)),
  );
  for (const mutation of mutations) {
    const changed = firstUnowned(context, parsedValuesChangedBy(analysis, mutation));
    if (changed) {
      const { value, nominal } = changed;
      stale(
        context,
        mutation.node,
        nominal,
        `This changes ${quote(value)}, which stays \`${nominal.name}\` unchecked`,
        "on a changed copy",
      );
      continue;
    }
    const smuggled = gainsThroughAlias(analysis, mutation).find(({ gain }) => !owns(file, gain.nominal));
    if (!smuggled && hidesGainsThroughAlias(analysis, mutation)) noteEndlessType(context, mutation.subject);
    if (!smuggled) continue;
    const { original, gain } = smuggled;
    const claim = `This puts the raw ${quote(unwrap(compiler, gain.value))} into ${quote(original)}, where it passes for \`${gain.nominal.name}\``;
    stale(context, mutation.node, gain.nominal, claim, "first");
  }
}

function checkCopies(context: RuleContext): void {
  const { analysis, compiler, file } = context;
  const spreads = compiler
    .nodesOf(file, "SpreadAssignment")
    .filter((spread) => spread.parent.properties.at(-1) !== spread);
  compiler.prefetch(
    "typeOf",
    spreads.map(({ expression }) => expression),
  );
  const merges = compiler
    .nodesOf(file, "CallExpression")
    .filter(
      (call) =>
        compiler.is(call.arguments[0], "ObjectLiteralExpression") &&
        dottedName(compiler, call.expression) === "Object.assign",
    );
  for (const copy of [...new Set(spreads.map(({ parent }) => parent)), ...merges]) {
    const overridden = overriddenCopies(
      analysis,
      compiler.is(copy, "CallExpression") ? copy.arguments : copy.properties,
    );
    const kept = firstUnowned(
      context,
      overridden.filter(({ nominal }) => keepsType(analysis, copy, nominal)),
    );
    if (!kept) continue;
    const claim = `This copy overrides part of ${quote(kept.value)} and stays \`${kept.nominal.name}\` unchecked`;
    stale(context, copy, kept.nominal, claim, "on the copy");
  }
}

function firstUnowned<T extends { value: Expression; nominal: NominalType }>(
  context: RuleContext,
  values: readonly T[],
): T | undefined {
  const nominal = forbidden(
    context,
    values.map((value) => value.nominal),
  );
  return values.find((value) => value.nominal === nominal);
}

function stale(
  { analysis, report }: RuleContext,
  at: Node,
  nominal: NominalType,
  claim: string,
  when: string,
  wanted?: Type,
): void {
  report(forgery(analysis, at, nominal, claim, useParser(analysis, nominal, { when, at, wanted })));
}
