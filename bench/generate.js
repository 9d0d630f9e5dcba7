import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";

const owner = (n) => `export type Id${n} = string & { readonly __brand: "Id${n}" };
export interface Item${n} { id: Id${n}; title: string; tags: string[]; size: number }

export function parseId${n}(text: string): Id${n} {
  const trimmed = text.trim();
  if (!/^[a-z]{2,8}-\\d+$/.test(trimmed)) throw new Error("Not an id.");
  return trimmed as Id${n};
}
`;

const helper = (n, index) => `export function summarise${index}(items: Item${n}[], limit: number): string[] {
  const large = items.filter((item) => item.size > limit + ${index});
  const byTitle = new Map(large.map((item) => [item.title, { ...item, size: item.size * 2 }]));
  return [...byTitle.values()].map((item) => \`\${item.title}: \${item.tags.join(", ")}\`);
}
`;

// Each service calls into another, so that flows cross files, and has a fault of each family.
const service = (n) => `import { execSync } from "node:child_process";
import { readFileSync } from "node:fs";
import type { IncomingMessage } from "node:http";
import { parseId${n}, type Id${n}, type Item${n} } from "./id${n}";
${n > 0 ? `import { load as loadOther } from "./service${Math.floor(n / 2)}";` : "const loadOther = (name: string) => name;"}

export const isValidTitle = (title: string): boolean => title.length > 2 && title.length < 80;
export const fromJson = (text: string): Item${n} => JSON.parse(text);
export const fallback = "ab-${n}" as Id${n};
export const archive = (title: string) => execSync(\`tar cf \${title}.tar\`);

export function load(name: string): string {
  return name.length > ${n % 7} ? readFileSync(\`/srv/\${name}\`, "utf8") : loadOther(name);
}

export function handle(request: IncomingMessage): Item${n} {
  const path = request.url ?? "";
  return { id: parseId${n}(path), title: load(path), tags: [], size: ${n} };
}

${Array.from({ length: n === 0 ? 160 : 8 }, (_, index) => helper(n, index)).join("\n")}`;

/** Writes a service of `count` features, each with a nominal type of its own. The first has a 1,000-line file. */
export function generateProject(folder, count) {
  mkdirSync(folder, { recursive: true });
  for (let n = 0; n < count; n++) {
    writeFileSync(join(folder, `id${n}.ts`), owner(n));
    writeFileSync(join(folder, `service${n}.ts`), service(n));
  }
}
