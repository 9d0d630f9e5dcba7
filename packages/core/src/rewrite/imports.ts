import { posix } from "node:path";
import type { Compiler } from "../engine/compiler.ts";
import type { Node, NodeOf, SourceFile } from "../engine/nodes.ts";
import type { Edit } from "../finding.ts";
import { lineAround } from "../syntax/comments.ts";
import { packageOf } from "../syntax/packages.ts";
import { bindingOf, identifiersNamed, isReference, referencesTo } from "../syntax/scope.ts";
import { contains, isJavaScript } from "../syntax/tree.ts";

type Import = NodeOf<"ImportDeclaration">;

export interface WantedImport {
  /** The name under which `from` exports it. */
  readonly name: string;
  readonly from: SourceFile;
  readonly isType?: boolean;
  /** How to name a package that the file does not import yet; `false` if it has no name, and a path will not do. */
  readonly specifier?: string | false;
  /** Code that the same suggestion deletes. An import that only it used goes too, for `noUnusedLocals`. */
  readonly replacing?: Node;
}

/** The name by which a file can use an export, and the edits that this needs; `undefined` if there is no safe way. */
export function importEdits(
  compiler: Compiler,
  file: SourceFile,
  wanted: WantedImport,
): { name: string; edits: Edit[] } | undefined {
  const { name, from, isType = false } = wanted;
  if (from === file) return { name, edits: [] };
  const symbol = compiler.exportsOf(from).get(name);
  if (!symbol || name === "default") return undefined;
  const imports = file.statements.filter((statement) => compiler.is(statement, "ImportDeclaration"));
  const offering = imports.filter((declaration) => {
    const module = moduleOf(compiler, declaration);
    return module && compiler.exportsOf(module).get(name) === symbol;
  });
  const orphan = wanted.replacing && orphanedBy(compiler, wanted.replacing);
  const cleanUp = orphan ? [removal(orphan)] : [];

  for (const declaration of offering) {
    const bindings = declaration.importClause?.namedBindings;
    if (!bindings || (!isType && isTypeOnly(declaration))) continue;
    if (compiler.is(bindings, "NamespaceImport")) {
      if (isUnshadowed(compiler, bindings)) return { name: `${bindings.name.text}.${name}`, edits: cleanUp };
      continue;
    }
    const specifier = bindings.elements.find((element) => (element.propertyName ?? element.name).text === name);
    if (!specifier) continue;
    if (!isUnshadowed(compiler, specifier)) return undefined;
    if (isType || !specifier.isTypeOnly)
      return { name: specifier.name.text, edits: specifier === orphan ? [] : cleanUp };
  }

  // `import type { Sku }` names the schema too, and only has to lose its `type`.
  const taken = identifiersNamed(compiler, file, name).filter(
    (identifier) => !compiler.is(identifier.parent, "PropertyAccessExpression") || isReference(compiler, identifier),
  );
  const typeOnly = offering
    .flatMap((declaration) => specifiersOf(compiler, declaration))
    .find((element) => element.name.text === name && !element.propertyName);
  if (taken.length > 0 && !typeOnly) return undefined;
  const [host] = offering;
  const added = isType ? `type ${name}` : name;
  const rewritten = [typeOnly, orphan].flatMap((specifier) => specifier ?? []);
  const bindings = offering
    .map((declaration) => declaration.importClause?.namedBindings)
    .find((named) => compiler.is(named, "NamedImports") && (!typeOnly || named === typeOnly.parent));
  if (compiler.is(bindings, "NamedImports")) {
    const edits = extension(
      bindings,
      isType && isTypeOnly(bindings.parent.parent as Import) ? name : added,
      rewritten.find((specifier) => specifier.parent === bindings),
      isType,
    );
    return { name, edits: [...edits, ...(orphan && orphan.parent !== bindings ? cleanUp : [])] };
  }
  const path =
    host?.moduleSpecifier.getText() ??
    (wanted.specifier === undefined
      ? relativeSpecifier(compiler, file, from, imports)
      : wanted.specifier && quoted(wanted.specifier, imports));
  return path && !(isJavaScript(file) && imports.length === 0)
    ? { name, edits: [newImport(file, imports, added, path), ...cleanUp] }
    : undefined;
}

export function lineEndingOf(file: SourceFile): string {
  return file.text.includes("\r\n") ? "\r\n" : "\n";
}

function moduleOf(compiler: Compiler, declaration: Import): SourceFile | undefined {
  const symbol = compiler.symbolOf(declaration.moduleSpecifier);
  const [module] = symbol ? compiler.declarationsOf(symbol) : [];
  return compiler.is(module, "SourceFile") ? module : undefined;
}

function specifiersOf(compiler: Compiler, declaration: Import): readonly NodeOf<"ImportSpecifier">[] {
  const bindings = declaration.importClause?.namedBindings;
  return compiler.is(bindings, "NamedImports") ? bindings.elements : [];
}

function isTypeOnly(declaration: Import): boolean {
  return (
    /^type\s*[{*\w]/.test(declaration.importClause?.getText() ?? "") && declaration.importClause?.name?.text !== "type"
  );
}

function isUnshadowed(compiler: Compiler, imported: NodeOf<"ImportSpecifier" | "NamespaceImport">): boolean {
  return identifiersNamed(compiler, imported.getSourceFile(), imported.name.text).every(
    (identifier) => (bindingOf(compiler, identifier) ?? imported) === imported,
  );
}

function orphanedBy(compiler: Compiler, deleted: Node): NodeOf<"ImportSpecifier"> | undefined {
  const specifiers = compiler.nodesOf(deleted.getSourceFile(), "ImportSpecifier");
  return specifiers.find((specifier) => {
    const uses = deleted.getText().includes(specifier.name.text) ? referencesTo(compiler, specifier) : [];
    return uses.length > 0 && uses.every((use) => contains(deleted, use));
  });
}

function removal(specifier: NodeOf<"ImportSpecifier">): Edit {
  const { elements, parent: clause } = specifier.parent;
  const index = elements.indexOf(specifier);
  const [previous, next] = [elements[index - 1], elements[index + 1]];
  if (next) return { start: specifier.getStart(), end: next.getStart(), text: "" };
  if (previous) return { start: previous.end, end: specifier.end, text: "" };
  if (clause.name) return { start: clause.name.end, end: clause.end, text: "" };
  return { start: clause.parent.getStart(), end: clause.parent.end, text: "" };
}

/** Adds a name to `{ … }`, in place of `replaced` if there is one. A value turns `import type { A }` into `{ type A }`. */
function extension(
  bindings: NodeOf<"NamedImports">,
  added: string,
  replaced: Node | undefined,
  isType: boolean,
): Edit[] {
  const clause = bindings.parent;
  const edits: Edit[] = [];
  if (!isType && isTypeOnly(clause.parent as Import)) {
    edits.push({ start: clause.getStart(), end: bindings.getStart(), text: "" });
    for (const element of bindings.elements) {
      if (element !== replaced) edits.push({ start: element.getStart(), end: element.getStart(), text: "type " });
    }
  }
  const last = bindings.elements.at(-1);
  if (replaced) return [...edits, { start: replaced.getStart(), end: replaced.end, text: added }];
  return [
    ...edits,
    last
      ? { start: last.end, end: last.end, text: `, ${added}` }
      : { start: bindings.getStart(), end: bindings.end, text: `{ ${added} }` },
  ];
}

function newImport(file: SourceFile, imports: readonly Import[], added: string, path: string): Edit {
  const last = imports.at(-1);
  const clause = added.startsWith("type ") ? `type { ${added.slice("type ".length)} }` : `{ ${added} }`;
  const text = `import ${clause} from ${path}${last && !last.getText().endsWith(";") ? "" : ";"}`;
  const directive = file.statements.findLast((statement) => /^["']use [\w ]+["']/.test(statement.getText()));
  const anchor = last ?? directive;
  const start = anchor
    ? lineAround(file, anchor.end).end
    : (/^(?:#!.*\r?\n)?(?:\/\/\/.*\r?\n)*/.exec(file.text)?.[0].length ?? 0);
  return { start, end: start, text: anchor ? lineEndingOf(file) + text : text + lineEndingOf(file) };
}

/** Only within one package: how another is reached cannot be guessed. */
function relativeSpecifier(
  compiler: Compiler,
  file: SourceFile,
  from: SourceFile,
  imports: readonly Import[],
): string | undefined {
  if (packageOf(from.fileName) !== undefined || from.isDeclarationFile) return undefined;
  const specifiers = imports.map((declaration) => declaration.moduleSpecifier.getText());
  const sibling = specifiers.find((text) => /^.\.\.?\//.test(text));
  const reachesByName = imports.some((declaration) => {
    const module = !/^.\./.test(declaration.moduleSpecifier.getText()) && moduleOf(compiler, declaration);
    return (
      module &&
      compiler.originOf(module.fileName) === "project" &&
      from.fileName.startsWith(`${posix.dirname(module.fileName)}/`) &&
      !file.fileName.startsWith(`${posix.dirname(module.fileName)}/`)
    );
  });
  if (reachesByName) return undefined;
  const style =
    sibling === undefined || /\.[cm]?js.$/.test(sibling) ? "js" : /\.[cm]?tsx?.$/.test(sibling) ? "ts" : "none";
  const path = posix
    .relative(posix.dirname(file.fileName), from.fileName)
    .replace(/\.([cm]?)tsx?$/, (written, module: string) =>
      style === "ts" ? written : style === "js" || module ? `.${module}js` : "",
    );
  return quoted(path.startsWith("../") ? path : `./${path}`, imports);
}

function quoted(specifier: string, imports: readonly Import[]): string {
  const quote = imports[0]?.moduleSpecifier.getText()[0] ?? '"';
  return quote + specifier + quote;
}
