import { packageOf } from "../../syntax/packages.ts";
import { Thrown } from "../machine.ts";
import { valibotExport } from "../schemas/valibot.ts";
import { zodExport } from "../schemas/zod.ts";
import { builtin, Builtin, entryOf, Fields, type RuntimeValue } from "../values.ts";

const success = builtin((_, [value]) => new Fields({ value }, "success"));
const failure = builtin(() => new Fields({}, "failure"));
const assert = builtin((machine, [condition], at) => {
  machine.hasChecked = true;
  if (!condition) throw new Thrown(new Fields({}, "error"), at);
  return undefined;
});

const EITHER = { right: success, left: failure };

/** By package and, where a package has many modules, the module's name. */
const EXPORTS: Readonly<Record<string, Readonly<Record<string, RuntimeValue>>>> = {
  neverthrow: { ok: success, err: failure },
  "fp-ts/Either": EITHER,
  "fp-ts/Option": { some: success, none: new Fields({}, "failure") },
  "effect/Either": EITHER,
  "effect/Result": { succeed: success, fail: failure },
  "effect/Option": { some: success, none: failure },
  "node/assert": { assert: new Builtin({ ...assert.parts, members: { ok: assert } }), ok: assert },
  "tiny-invariant": { invariant: assert, default: assert },
};

/** Our model of what a dependency declares under a name, if we have one. */
export function libraryValue(fileName: string, declaredName: string): RuntimeValue {
  const name = packageOf(fileName) ?? "";
  // `enumType`, `_enum` and `enum_` are how the libraries declare what they export as `enum`. zod 3 has a `bigIntType`.
  const exported = declaredName.replace(/^_|_$|Type$/, "").replace(/^bigInt$/, "bigint");
  if (/^zod\d*$/.test(name)) return zodExport(fileName, exported);
  if (name === "valibot") return valibotExport(exported);
  const module = /([^/]+)\.d\.[cm]?ts$/.exec(fileName)?.[1];
  return entryOf(entryOf(EXPORTS, `${name}/${module}`) ?? entryOf(EXPORTS, name) ?? {}, declaredName);
}
