import { chooseParser } from "../advice/choose.ts";
import { needOf } from "../advice/need.ts";
import { FUNCTION_KINDS, type FunctionNode } from "../engine/nodes.ts";
import { isHome } from "../nominal/identity/ownership.ts";
import { rewriteAsParser } from "../rewrite/to-parser.ts";
import { typeNameOf } from "../rewrite/type-name.ts";
import { declaredName, nameNodeOf } from "../syntax/tree.ts";
import { isHandWrittenTypeScript, isPrivateHelper, isSignatureImposed } from "../validators/exemptions.ts";
import { nominalInReach, nominalsNamed } from "../validators/reach.ts";
import { isPlainEscaper, questionOf, validatorOf, type Validator } from "../validators/validators.ts";
import type { ResultForm } from "../validators/verdicts.ts";
import { pathOf } from "./support/owner-wording.ts";
import type { Rule, RuleContext } from "./support/rule.ts";

export const preferParser: Rule = {
  name: "prefer-parser",
  description: "Require a check on a raw value to return a type that remembers the check.",
  hasSuggestions: true,
  check(context) {
    const { analysis, compiler, file, options } = context;
    if (!isHandWrittenTypeScript(file)) return;
    const isExempt = (fn: FunctionNode): boolean => isSignatureImposed(compiler, fn) || isPrivateHelper(analysis, fn);
    for (const fn of compiler.nodesOf(file, ...FUNCTION_KINDS)) {
      const validator = validatorOf(analysis, fn) ?? (options.strict ? questionOf(analysis, fn) : undefined);
      if (validator) {
        if (!isExempt(fn)) reportValidator(context, validator);
      } else if (options.strict && isPlainEscaper(analysis, fn) && !isExempt(fn)) {
        context.report({
          at: nameNodeOf(compiler, fn) ?? fn,
          message:
            `\`${declaredName(compiler, fn)}\` returns a plain string, so its result looks like text that nobody has ` +
            "escaped. Return a nominal type, and tag that type with `@safeFor` and the kind of sink.",
        });
      }
    }
  },
};

const FORGETS: Record<ResultForm, string> = {
  boolean: "returns a boolean",
  predicate: "narrows only to a primitive",
  assertion: "narrows only to a primitive",
  throws: "only throws",
  input: "returns the type that it was given",
  result: "returns the type that it was given",
  error: "returns only what is wrong",
  report: "returns only a verdict",
};

function reportValidator({ analysis, compiler, file, report }: RuleContext, validator: Validator): void {
  const { fn, name, verdict, reading } = validator;
  const typeName = typeNameOf(validator);
  const existing = nominalInReach(analysis, file, typeName);
  const isForeign = existing !== undefined && !isHome(file, existing);
  const title = name === "default" ? "The default export" : `\`${name}\``;
  const problem = `${title} ${FORGETS[verdict]}, so code that skips the check still compiles.`;
  // Only a name such as `isImageFile` says what a classifier's type would be called.
  const isNameless = reading.claim === "none" && verdict === "boolean";
  const suggestion = isForeign || isNameless ? undefined : rewriteAsParser(analysis, validator, existing);
  const parser = isForeign ? chooseParser(analysis, needOf(analysis, existing, {})) : undefined;
  const remedy = isForeign
    ? `\`${typeName}\` exists in \`${pathOf(analysis, existing.declaration)}\`: ` +
      (parser?.isExported
        ? `call \`${parser.name}\` instead, or move the check there.`
        : "move the check there, and return one.")
    : remedyFor(validator, typeName);
  const namesakes = existing ? [existing] : nominalsNamed(analysis, typeName);
  report({
    at: nameNodeOf(compiler, fn) ?? fn,
    message: `${problem} ${remedy}`,
    related: namesakes.map(({ declaration }) => ({
      at: nameNodeOf(compiler, declaration) ?? declaration,
      message: `\`${typeName}\` is declared here.`,
    })),
    suggestions: suggestion ? [suggestion] : [],
  });
}

function remedyFor({ verdict, reading, subject, hasOneSubject }: Validator, typeName: string): string {
  const value = /^[\w$]+$/.test(subject.name.getText()) ? subject.name.getText() : "value";
  if (!hasOneSubject) return "Parse each argument into a nominal type, and return those.";
  if (reading.claim === "none" && verdict === "boolean") return "Make it a guard for a nominal type.";
  if (reading.isNegative) return `Turn it round into a guard for a nominal type: \`${value} is ${typeName}\`.`;
  if (verdict === "input") return `Return a nominal type, \`${typeName}\`.`;
  if (verdict === "result" || verdict === "error" || verdict === "report")
    return `Return either the errors or a nominal type, \`${typeName}\`.`;
  return verdict === "boolean" || verdict === "predicate"
    ? `Make it a guard for a nominal type: \`${value} is ${typeName}\`.`
    : `Make it an assertion for a nominal type: \`asserts ${value} is ${typeName}\`.`;
}
