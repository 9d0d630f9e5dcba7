/** The package that a file in `node_modules` belongs to. `@types/pg` counts as `pg`, and `@types/node` as `node`. */
export function packageOf(fileName: string): string | undefined {
  const name = /^.*\/node_modules\/((?:@[^/]+\/)?[^/]+)\//.exec(fileName)?.[1];
  if (!name?.startsWith("@types/")) return name;
  const typed = name.slice("@types/".length);
  return typed.includes("__") ? `@${typed.replace("__", "/")}` : typed;
}
