import ts from "typescript";

const OTHERS = {
  "mongo.ts": `
    import { MongoClient } from "mongodb";
    export const find = (name: string) => new MongoClient("").db().collection("a").find({ name: { $regex: name } });`,
  "libraries.ts": `
    import "express";
    import { execSync } from "node:child_process";
    import { Pool } from "pg";
    import pino from "pino";
    export const run = (text: string) => [execSync(text), new Pool().query(\`SELECT \${text}\`), pino().info(text)];`,
  "global.ts": `
    function runUnrelated(code: string) { return eval(code); }
    const UNRELATED_LIST = [1];`,
  "tags.ts": `
    /** @secret */ export type UnrelatedKey = string & { readonly __brand: "UnrelatedKey" };
    /** @safeFor html */ export type UnrelatedMarkup = string & { readonly __brand: "UnrelatedMarkup" };
    /** @nominal */ export interface UnrelatedPoint { unrelatedX: number }
    /** @unchecked */ export const unrelatedKey = (text: string) => text as UnrelatedKey;
    /** @sink sql text */ export declare function unrelatedQuery(text: string): void;
    /** @untrusted */ export declare function unrelatedInput(): string;`,
};

/** The names that a project's files declare or use, by what they name. */
function namesIn({ program }) {
  const [values, types, members] = [new Set(), new Set(), new Set()];
  const visit = (node) => {
    const name = node.name && ts.isIdentifier(node.name) ? node.name.text : undefined;
    if (name && ts.identifierToKeywordKind(node.name) === undefined && name !== "eval") {
      if (ts.isFunctionDeclaration(node) || ts.isVariableDeclaration(node) || ts.isImportSpecifier(node))
        values.add(name);
      if (ts.isTypeAliasDeclaration(node) || ts.isInterfaceDeclaration(node) || ts.isClassDeclaration(node))
        types.add(name);
      if (ts.isPropertyAccessExpression(node) || ts.isClassElement(node)) members.add(name);
    }
    ts.forEachChild(node, visit);
  };
  for (const fileName of program.getRootFileNames()) visit(program.getSourceFile(fileName));
  return { values: [...values], types: [...types], members: [...members] };
}

/**
 * Files that nobody imports, which reuse every name of a project for something else. None declares one of its brands
 * again, for that would make a second owner. The namesakes sort both before and after the project's own files.
 */
export function unrelatedFilesFor(project) {
  const { values, types, members } = namesIn(project);
  const each = (names, write) => names.map(write).join("\n");
  const files = {
    ...OTHERS,
    "functions.ts": each(
      values,
      (name) => `export function ${name}(text: string) { eval(text); location.assign(text); return text; }`,
    ),
    "constants.ts": each(values, (name) => `export const ${name} = [1]; ${name}.push(2);`),
    "members.ts": each(
      [...new Set([...values, ...members])],
      (name, index) => `export const o${index} = { ${name}: [1] }; o${index}.${name}.push(2);`,
    ),
    "untyped.ts": `export function change(o: any) { ${each(values, (name) => `o.${name}.push(2); o.${name} = eval;`)} }`,
    "aliases.ts": `import { exec as unrelatedExec } from "node:child_process";
      ${each(values, (name, index) => `export const ${name} = ${index % 2 ? "eval" : "unrelatedExec"};`)}`,
    "exports.ts": `export { ${each(values, (name) => `execSync as ${name},`)} } from "node:child_process";`,
    "types.ts": each(types, (name) => `export type ${name} = string;`),
    "getters.ts": `export class Getters { ${each(members, (name) => `get ${name}() { return location.hash.slice(1); }`)} }`,
    "methods.ts": `export class Methods { ${each(members, (name) => `${name}(text: string) { eval(text); location.assign(text); }`)} }`,
  };
  return Object.fromEntries(
    Object.entries(files).flatMap(([name, text]) => [
      [`000/${name}`, text],
      ...(name in OTHERS ? [] : [[`zzz/${name}`, text]]),
    ]),
  );
}
