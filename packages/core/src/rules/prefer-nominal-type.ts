import type { Analysis } from "../analysis.ts";
import type { Compiler } from "../engine/compiler.ts";
import type { FunctionNode, Node } from "../engine/nodes.ts";
import { readName } from "../names/function-names.ts";
import { retype } from "../rewrite/retype.ts";
import { declaredName, isDecorated, isFunction } from "../syntax/tree.ts";
import { isHandWrittenTypeScript, isPrivateHelper, isSignatureImposed } from "../validators/exemptions.ts";
import { asPlainParameter, isParsedInside, nominalAlwaysGiven, nominalNamedBy } from "../validators/uses/parameters.ts";
import { validatorOf } from "../validators/validators.ts";
import { pathOf } from "./support/owner-wording.ts";
import type { Rule } from "./support/rule.ts";

export const preferNominalType: Rule = {
  name: "prefer-nominal-type",
  description: "Require a parameter to have the nominal type that it is named for, or is always given.",
  hasSuggestions: true,
  check({ analysis, compiler, file, report }) {
    if (!isHandWrittenTypeScript(file)) return;
    for (const parameter of compiler.nodesOf(file, "Parameter")) {
      const plain = asPlainParameter(compiler, parameter);
      const fn = isFunction(compiler, parameter.parent) ? parameter.parent : undefined;
      // A framework fills a decorated parameter with whatever it received.
      if (!plain || (!fn && !isMemberSignature(compiler, parameter.parent)) || isDecorated(compiler, parameter))
        continue;
      const given = fn && nominalAlwaysGiven(analysis, fn, plain);
      const nominal = given ?? nominalNamedBy(analysis, plain);
      if (!nominal || (fn && takesRawValues(analysis, fn)) || isParsedInside(analysis, plain)) continue;
      if (isCheckName(signatureNameOf(compiler, parameter.parent), nominal.name)) continue;

      const base = plain.keyword.getText();
      const problem = given
        ? `\`${plain.name}\` is only ever given \`${nominal.name}\`, and forgets it by being a plain ${base}.`
        : `\`${plain.name}\` takes any ${base}, so a caller can skip parsing it into \`${nominal.name}\`.`;
      const suggestion = retype(analysis, plain, nominal);
      report({
        at: parameter,
        message: `${problem} Declare it as \`${nominal.name}\`, from \`${pathOf(analysis, nominal.declaration)}\`.`,
        suggestions: suggestion ? [suggestion] : [],
        nominalType: nominal,
      });
    }
  },
};

function signatureNameOf(compiler: Compiler, signature: Node): string {
  return declaredName(compiler, compiler.is(signature, "FunctionType") ? signature.parent : signature) ?? "";
}

/** A method of an interface, in either spelling. A handler such as `onChange` gets what was typed. */
function isMemberSignature(compiler: Compiler, signature: Node): boolean {
  const { is } = compiler;
  const isMember =
    is(signature, "MethodSignature") || (is(signature, "FunctionType") && is(signature.parent, "PropertySignature"));
  return isMember && !/^(?:on|set)[A-Z]/.test(signatureNameOf(compiler, signature));
}

function takesRawValues(analysis: Analysis, fn: FunctionNode): boolean {
  const { compiler } = analysis;
  return (
    compiler.is(fn.type, "TypePredicate") ||
    validatorOf(analysis, fn) !== undefined ||
    isSignatureImposed(compiler, fn) ||
    isPrivateHelper(analysis, fn)
  );
}

/** `parseEmail(email: string)` and `isEmail(email: string)`, in whichever file. */
function isCheckName(name: string, typeName: string): boolean {
  const { claim, noun } = readName(name);
  return claim === "validity" || claim === "conversion" || (claim !== "none" && noun.join("") === typeName);
}
