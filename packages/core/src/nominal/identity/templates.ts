// The checker keeps no trace of an alias for a template literal type, so its values are known by their pattern.

import { memoized } from "../../common/memo.ts";
import type { Compiler, Type } from "../../engine/compiler.ts";
import { apparent, presentMembers, primitiveOf } from "../../syntax/types.ts";

/** Whether a type is a template literal type, or a union with one. */
export function isPattern(compiler: Compiler, type: Type): boolean {
  return presentMembers(compiler, type).some((member) => compiler.kindOfType(member) === "template");
}

/** Whether every value of a type fits a pattern. A generic pattern, such as `Urn<Scheme>`, stands for all its instances. */
export function fitsPattern(compiler: Compiler, type: Type, pattern: Type): boolean {
  if (primitiveOf(compiler, type) !== "string") return false;
  if (compiler.isAssignable(type, pattern)) return true;
  const shapes = openShapesOf(compiler, pattern);
  const fits = (part: Type): boolean => {
    const text = sampleOf(compiler, part);
    return text !== undefined && shapes.some((fitsShape) => fitsShape(part, text));
  };
  return presentMembers(compiler, apparent(compiler, type)).every(
    (member) =>
      compiler.isAssignable(member, pattern) || compiler.partsOf(member).some((part) => fits(apparent(compiler, part))),
  );
}

/** A test for each member of a pattern that waits for a type argument. */
const openShapesOf = memoized((compiler: Compiler, pattern: Type): ((type: Type, sample: string) => boolean)[] =>
  presentMembers(compiler, pattern).flatMap((member) => {
    const template = compiler.templatePartsOf(member);
    const widest = template && compiler.constraintOf(member);
    if (!template || !widest) return [];
    if (compiler.kindOfType(widest) !== "string") return (type: Type) => compiler.isAssignable(type, widest);
    // The checker gives up on a hole that a conditional type fills. The text around it still tells.
    return (_type: Type, sample: string) => holdsInOrder(sample, template.texts);
  }),
);

/** The text of a literal or a template, with a character that no pattern spells in each hole. */
function sampleOf(compiler: Compiler, type: Type): string | undefined {
  const literal = compiler.literalValueOf(type);
  return typeof literal === "string" ? literal : compiler.templatePartsOf(type)?.texts.join("\0");
}

function holdsInOrder(sample: string, [first = "", ...others]: readonly string[]): boolean {
  const last = others.pop() ?? "";
  let end = first.length;
  for (const text of others) {
    const start = sample.indexOf(text, end);
    if (start === -1) return false;
    end = start + text.length;
  }
  return sample.startsWith(first) && sample.slice(end).endsWith(last);
}
