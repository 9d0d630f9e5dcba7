import type { Analysis } from "../analysis.ts";
import { MOST_MODEL_FILES } from "../common/limits.ts";
import { memoized, oncePer } from "../common/memo.ts";
import { isTestFile } from "../config/files.ts";
import type { Compiler } from "../engine/compiler.ts";
import type { Node, NodeOf, SourceFile } from "../engine/nodes.ts";
import { walk } from "../engine/walk.ts";
import type { Edit } from "../finding.ts";
import type { NominalType } from "../nominal/identity/nominal-type.ts";
import { nominalsDeclaredIn } from "../nominal/identity/ownership.ts";
import { defineSearch } from "../project/search.ts";
import { bindingOf, identifiersNamed, isReference } from "../syntax/scope.ts";
import { findAncestor, spanOf } from "../syntax/tree.ts";
import { importEdits } from "./imports.ts";
import { endWithComments, layoutOf, startWithComments } from "./layout.ts";

export interface BrandRequest {
  readonly name: string;
  readonly base: string;
  /** The brand must survive beside another on one value. */
  readonly mustStack: boolean;
}

/** A new brand, as source text. */
export interface WrittenBrand {
  readonly type: string;
  /** Statements that must come with it. */
  readonly preamble: readonly string[];
  readonly imports: readonly Edit[];
}

/** Writes a brand the way that the nearest one in the project is written. */
export function brandFor(analysis: Analysis, file: SourceFile, request: BrandRequest): WrittenBrand {
  const { compiler } = analysis;
  for (const fileName of request.mustStack ? [] : nearestWithBrands(analysis, file)) {
    const modelFile = compiler.sourceFile(fileName);
    for (const model of modelFile ? nominalsDeclaredIn(analysis, modelFile) : []) {
      const written = model.form === "brand" ? imitate(compiler, file, model, request) : undefined;
      if (written) return written;
    }
  }
  const { quote } = layoutOf(compiler, file);
  const marker = request.mustStack
    ? `__${lowerFirst(request.name)}Brand: true`
    : `__brand: ${quote}${request.name}${quote}`;
  return { type: `${request.base} & { readonly ${marker} }`, preamble: [], imports: [] };
}

const DECLARES_BRAND =
  /\btype \w+\s*=\s*(?:[\w.]+<\s*)?(?:string|number|bigint)\s*[&,]|\btype \w+\s*=\s*[\w.]+<\s*["']\w+["'],|\.brand[<(]/;

const fileNamesDeclaringBrands = defineSearch({
  name: "brand-models",
  find: (files, compiler) => files.projectNames().filter((name) => DECLARES_BRAND.test(compiler.textOf(name))),
});

const filesWithBrands = oncePer(
  ({ compiler, config }: Analysis): ReadonlySet<string> =>
    new Set(fileNamesDeclaringBrands(compiler).filter((name) => !isTestFile(config, name))),
);

/** The first few files with brands in a folder, and then those of the folders around it. */
const modelsFor = memoized((analysis: Analysis, folder: string): readonly string[] => {
  const inside = [...filesWithBrands(analysis)].filter((name) => name.startsWith(folder)).slice(0, MOST_MODEL_FILES);
  const outer = folder.replace(/[^/]*\/$/, "");
  const around = inside.length < MOST_MODEL_FILES && outer !== folder ? modelsFor(analysis, outer) : [];
  return [...new Set([...inside, ...around])].slice(0, MOST_MODEL_FILES);
});

function nearestWithBrands(analysis: Analysis, { fileName }: SourceFile): ReadonlySet<string> {
  const own = filesWithBrands(analysis).has(fileName) ? [fileName] : [];
  return new Set([...own, ...modelsFor(analysis, fileName.replace(/[^/]*$/, ""))]);
}

function lowerFirst(name: string): string {
  return name.charAt(0).toLowerCase() + name.slice(1);
}

function imitate(
  compiler: Compiler,
  file: SourceFile,
  model: NominalType,
  request: BrandRequest,
): WrittenBrand | undefined {
  const { declaration } = model;
  if (compiler.is(declaration, "TypeAliasDeclaration") && !declaration.typeParameters) {
    return imitateAlias(compiler, file, declaration, request);
  }
  // A schema's brand has a type-level spelling, in the namespace of its library.
  const namespace = /=\s*(\w+)\s*\./.exec(declaration.getText())?.[1] ?? "";
  const [imported] = identifiersNamed(compiler, model.file, namespace).flatMap(
    (name) => bindingOf(compiler, name) ?? [],
  );
  const library = imported && /^.(zod|valibot)/.exec(moduleSpecifierOf(compiler, imported) ?? "")?.[1];
  const brought = imported && library ? bring(compiler, file, imported, namespace) : undefined;
  if (!brought) return undefined;
  const { quote } = layoutOf(compiler, file);
  const marker = `${brought.name}.${library === "zod" ? "BRAND" : "Brand"}<${quote}${request.name}${quote}>`;
  return { type: `${request.base} & ${marker}`, preamble: [], imports: brought.edits };
}

/** Copies an alias with the base and the tag exchanged. */
function imitateAlias(
  compiler: Compiler,
  file: SourceFile,
  alias: NodeOf<"TypeAliasDeclaration">,
  request: BrandRequest,
): WrittenBrand | undefined {
  const { is } = compiler;
  const { type } = alias;
  const parts: readonly Node[] = is(type, "IntersectionType")
    ? type.types
    : is(type, "TypeReference")
      ? (type.typeArguments ?? [])
      : [];
  const base = parts.find((part) => is(part, "StringKeyword", "NumberKeyword", "BigIntKeyword"));
  if (!base || /\/[/*]/.test(type.getText()) || !helperAdmits(compiler, type, base.getText() === request.base))
    return undefined;

  const old = alias.name.text;
  const rename = (text: string): string =>
    text.includes(old) ? text.replace(old, request.name) : text.replace(lowerFirst(old), lowerFirst(request.name));
  const names: NodeOf<"Identifier" | "StringLiteral">[] = [];
  walk(type, (node) => void (is(node, "Identifier", "StringLiteral") && names.push(node)));
  const literals = names.filter((name) => is(name.parent, "LiteralType"));
  const changes: Edit[] = [{ ...spanOf(base), text: request.base }];
  const [preamble, imports]: [string[], Edit[]] = [[], []];
  let hasOwnTag = false;
  for (const name of names) {
    const isTag = literals.length === 1 && literals[0] === name;
    const isFree = is(name, "Identifier") && isReference(compiler, name);
    const binding = isFree ? declarationNamed(compiler, name) : undefined;
    const isSymbol = is(binding, "VariableDeclaration");
    let text = isFree && !isSymbol ? name.text : rename(name.text);
    if (isTag && text === name.text) text = request.name;
    hasOwnTag ||= text !== name.text;
    const brought = binding && text === name.text ? bring(compiler, file, binding, name.text) : undefined;
    if (brought) imports.push(...brought.edits);
    else if (isSymbol && identifiersNamed(compiler, file, text).length === 0)
      preamble.push(`declare const ${text}: unique symbol`);
    else if (binding) return undefined;
    const { quote } = layoutOf(compiler, file);
    changes.push({ ...spanOf(name), text: is(name, "StringLiteral") ? quote + text + quote : (brought?.name ?? text) });
  }
  // Two separate imports could collide where they are inserted.
  if ((!hasOwnTag && !type.getText().includes("unique symbol")) || imports.length > 1) return undefined;
  const offset = type.getStart();
  const text = changes
    .toSorted((a, b) => b.start - a.start)
    .reduce(
      (result, { start, end, text }) => result.slice(0, start - offset) + text + result.slice(end - offset),
      type.getText(),
    );
  return { type: text.replace(/\s+/g, " ").replace(/; \}/g, " }"), preamble: [...new Set(preamble)], imports };
}

/** Whether a generic helper takes any tag, and the new base. */
function helperAdmits(compiler: Compiler, type: Node, isSameBase: boolean): boolean {
  if (!compiler.is(type, "TypeReference")) return true;
  const symbol = compiler.symbolOf(compiler.is(type.typeName, "QualifiedName") ? type.typeName.right : type.typeName);
  const [helper] = symbol ? compiler.declarationsOf(symbol) : [];
  if (!compiler.is(helper, "TypeAliasDeclaration")) return false;
  return (type.typeArguments ?? []).every((argument, index) => {
    const constraint = helper.typeParameters?.[index]?.constraint?.getText();
    if (constraint === undefined) return true;
    return compiler.is(argument, "LiteralType") ? /\b(?:string|PropertyKey|any)\b/.test(constraint) : isSameBase;
  });
}

/** `bindingOf` knows values only. */
function declarationNamed(compiler: Compiler, name: NodeOf<"Identifier">): Node | undefined {
  const types = compiler.nodesOf(name.getSourceFile(), "TypeAliasDeclaration", "InterfaceDeclaration");
  return types.find((each) => each.name.text === name.text) ?? bindingOf(compiler, name);
}

function moduleSpecifierOf(compiler: Compiler, binding: Node): string | undefined {
  return findAncestor(binding, (node) => compiler.is(node, "ImportDeclaration"))?.moduleSpecifier.getText();
}

/** Makes what the model's file knows by a name known in `file` too. */
function bring(
  compiler: Compiler,
  file: SourceFile,
  binding: Node,
  name: string,
): { name: string; edits: Edit[] } | undefined {
  const { is } = compiler;
  const modelFile = binding.getSourceFile();
  if (modelFile === file) return { name, edits: [] };
  const specifier = moduleSpecifierOf(compiler, binding);
  if (specifier === undefined) return importEdits(compiler, file, { name, from: modelFile, isType: true });
  const exported = is(binding, "ImportSpecifier") ? (binding.propertyName ?? binding.name).text : undefined;
  if (/^.\./.test(specifier)) {
    const symbol = is(binding, "ImportSpecifier") ? compiler.symbolOf(binding.name) : undefined;
    const from = symbol && compiler.sourceFile(compiler.fileNameOf(symbol) ?? "");
    return from && exported ? importEdits(compiler, file, { name: exported, from, isType: true }) : undefined;
  }

  const module = specifier.slice(1, -1);
  const [ours] = identifiersNamed(compiler, file, name);
  if (ours) {
    const same = bindingOf(compiler, ours);
    return same && moduleSpecifierOf(compiler, same)?.slice(1, -1) === module ? { name, edits: [] } : undefined;
  }
  // Another package of a monorepo may not depend on the library.
  const packageOf = ({ fileName }: SourceFile): string =>
    /^.*\/(?:packages|apps|libs)\/[^/]+\//.exec(fileName)?.[0] ?? "";
  const isModule = compiler.exportsOf(file).size > 0 || compiler.importsOf(file).length > 0;
  if (packageOf(file) !== packageOf(modelFile) || !isModule) return undefined;
  const { newline, quote, semicolon } = layoutOf(compiler, file);
  const clause = exported
    ? `{ ${exported === name ? name : `${exported} as ${name}`} }`
    : is(binding, "NamespaceImport")
      ? `* as ${name}`
      : name;
  const text = `import type ${clause} from ${quote}${module}${quote}${semicolon}`;
  const anchor = file.statements.findLast((each) => is(each, "ImportDeclaration") || /^["']use /.test(each.getText()));
  const start = anchor ? endWithComments(compiler, anchor) : startWithComments(compiler, file.statements[0] ?? file);
  return { name, edits: [{ start, end: start, text: anchor ? newline + text : text + newline + newline }] };
}
