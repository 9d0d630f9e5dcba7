import type { Installation } from "../engines/installations.ts";

const SIDE_BY_SIDE = '"typescript": "npm:@typescript/typescript6" beside "@typescript/native": "npm:typescript@7"';

/** The plugins need the classic API under the name `typescript`, where ESLint, ts-patch and editors look for it. */
export function canRunPlugins(installations: readonly Installation[]): boolean {
  return installations.some(({ name, kind }) => name === "typescript" && kind === "classic");
}

export function withoutPluginsAdvice(installations: readonly Installation[]): string[] {
  const { version = "" } = installations.find(({ name }) => name === "typescript") ?? installations[0] ?? {};
  const remedy = parseInt(version) >= 7 ? `install ${SIDE_BY_SIDE}` : "upgrade to TypeScript 5.4 or later";
  return [
    `With TypeScript ${version}, \`parseonce check\`, \`baseline\` and \`audit\` work.`,
    "The ESLint, compiler and editor plugins do not, so the tsconfig is left as it is.",
    `To have them too, ${remedy}, and run \`parseonce init\` again.`,
    "",
  ];
}

export function pluginAdvice(installations: readonly Installation[]): string[] {
  const isAliased = installations.some(({ name, ownName }) => name === "typescript" && ownName !== name);
  const hasSeven = installations.some(({ version }) => parseInt(version) >= 7);
  return [
    'Editor: use the workspace\'s TypeScript (in VS Code, "TypeScript: Select TypeScript Version").',
    "Build: install ts-patch, and run `tspc` in place of `tsc`, which ignores plugins.",
    ...(isAliased
      ? ["Since `typescript` is an alias here, `tspc` needs TSP_COMPILER_TS_PATH; see docs/compiler.md in parseonce."]
      : []),
    ...(hasSeven
      ? ["TypeScript 7's `tsc` and language server ignore plugins too; `parseonce check` is the gate there."]
      : []),
    "",
  ];
}
