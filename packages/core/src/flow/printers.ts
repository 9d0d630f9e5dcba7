// An object is printed in three ways, and a class can take over each: `console.log` calls `[inspect.custom]`, JSON
// calls `toJSON`, and a template calls `toString`. A secret is hidden only from the printers whose method leaves it out.
import { originOf } from "../calls/origins.ts";
import { PRINTERS, type Printer } from "../catalogue/leaks.ts";
import { memoized } from "../common/memo.ts";
import type { Compiler, Type } from "../engine/compiler.ts";
import type { Expression, Node } from "../engine/nodes.ts";
import { constantTextOf, definitionOf } from "../evaluate/constants.ts";
import { calleeOf, functionOf, outermostWrapper, textOfName } from "../syntax/tree.ts";
import { lineageOf } from "./domain/lineage.ts";
import type { Piece, Safety } from "./domain/piece.ts";
import { UNLESS_STRICT } from "./domain/safety.ts";

/** The members with which a class, or one that it extends, prints itself. */
export const printingMethodsOf = memoized((compiler: Compiler, type: Type): ReadonlyMap<Printer, Node> => {
  const methods = new Map<Printer, Node>();
  if (compiler.objectFormOf(type) !== "class") return methods;
  const classes = lineageOf(compiler, type)
    .symbols.flatMap((symbol) => compiler.declarationsOf(symbol))
    .filter((declaration) => compiler.is(declaration, "ClassDeclaration", "ClassExpression"));
  for (const declaration of classes) {
    // A library's base class knows nothing of the secrets in the project's, so only a body can speak for those.
    const isOutOfSight = declaration.getSourceFile().isDeclarationFile;
    if (isOutOfSight && !classes[0]?.getSourceFile().isDeclarationFile) break;
    for (const member of declaration.members) {
      const printer = compiler.hasModifier(member, "static") ? undefined : printerCalling(compiler, member.name);
      const isUsable = isOutOfSight || functionOf(compiler, member)?.body;
      if (printer && isUsable && !methods.has(printer)) methods.set(printer, member);
    }
  }
  return methods;
});

function printerCalling(compiler: Compiler, name: Node | undefined): Printer | undefined {
  const text = textOfName(compiler, name);
  if (text === "toJSON") return "json";
  if (text === "toString") return "text";
  if (!compiler.is(name, "ComputedPropertyName")) return undefined;
  const key = definitionOf(compiler, name.expression);
  if (compiler.is(key, "CallExpression"))
    return constantTextOf(compiler, key.arguments[0]) === "nodejs.util.inspect.custom" ? "inspect" : undefined;
  return PRINTERS_BY_KEY.get(fullNameOf(compiler, key));
}

const PRINTERS_BY_KEY = new Map<string, Printer>([
  ["node:util inspect.custom", "inspect"],
  ["global Symbol.toPrimitive", "text"],
]);

const PRINTERS_BY_FUNCTION = new Map<string, Printer>([
  ["node:util inspect", "inspect"],
  ["global JSON.stringify", "json"],
  ["global String", "text"],
]);

function fullNameOf(compiler: Compiler, expression: Expression): string {
  const origin = originOf(compiler, expression);
  return origin ? `${origin.module} ${origin.path.join(".")}` : "";
}

/** The printer that has made a call's result. */
export function printerOfCall(compiler: Compiler, node: Node): Printer | undefined {
  if (!compiler.is(node, "CallExpression")) return undefined;
  return PRINTERS_BY_FUNCTION.get(fullNameOf(compiler, calleeOf(compiler, node)));
}

/** Whether a value is turned into text where it stands, by a template or by `+`. */
export function isJoinedToText(compiler: Compiler, node: Node): boolean {
  const { parent } = outermostWrapper(compiler, node as Expression);
  if (compiler.is(parent, "TemplateSpan")) return !compiler.is(parent.parent.parent, "TaggedTemplateExpression");
  return compiler.is(parent, "BinaryExpression") && ["+", "+="].includes(compiler.operatorOf(parent));
}

// No check makes a secret harmless, so the bits for checked text are free to hold two sets of printers.
const FIRST_BIT: Safety = UNLESS_STRICT & -UNLESS_STRICT;
const bitsOf = (printers: readonly Printer[], set: 0 | 1): Safety =>
  printers.reduce((all, printer) => all | (FIRST_BIT << (set * PRINTERS.length + PRINTERS.indexOf(printer))), 0);
const hiddenFrom = (printers: readonly Printer[]): Safety => bitsOf(printers, 0);
/** A parameter remembers its printer, since only the argument can say whether that shows anything. */
const printedBy = (printers: readonly Printer[]): Safety => bitsOf(printers, 1);

export function hidden(piece: Piece, printers: readonly Printer[]): Piece {
  return { ...piece, safe: piece.safe | hiddenFrom(printers) };
}

export function isHidden({ safe }: Piece): boolean {
  return (safe & hiddenFrom(PRINTERS)) !== 0;
}

/** Whether any of some printers shows a piece. One that has been printed already is text, whoever prints it next. */
export function isShown({ safe }: Piece, printers: readonly Printer[]): boolean {
  const earlier = PRINTERS.filter((printer) => safe & printedBy([printer]));
  return (earlier.length > 0 ? earlier : printers).some((printer) => !(safe & hiddenFrom([printer])));
}

/** A piece once it is out of the object that hid it, or nothing if a printer has left it behind. */
export function exposed(piece: Piece): Piece | undefined {
  if (piece.safe & printedBy(PRINTERS) && !isShown(piece, [])) return undefined;
  const forgotten = hiddenFrom(PRINTERS) | (piece.slot ? 0 : printedBy(PRINTERS));
  return piece.safe & forgotten ? { ...piece, safe: piece.safe & ~forgotten } : piece;
}

export function printed(piece: Piece, printer: Printer): Piece | undefined {
  return exposed(piece.safe & printedBy(PRINTERS) ? piece : { ...piece, safe: piece.safe | printedBy([printer]) });
}
