import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import type { EngineChoice } from "../arguments.ts";
import { Refusal } from "../refusal.ts";

/** The names under which TypeScript is installed when a project keeps 6 and 7 side by side. */
const PACKAGE_NAMES = ["typescript", "@typescript/native", "@typescript/typescript6"];

const WANTED = {
  auto: { range: "5.4 or later (of 7, at least 7.1)", install: "typescript" },
  classic: { range: "5.4 to 6", install: "@typescript/typescript6" },
  native: { range: "7.1 or later", install: "@typescript/native@npm:typescript@7" },
};

export interface Installation {
  /** The name that it is imported by. */
  readonly name: string;
  readonly manifest: string;
  /** The name in its manifest, by which it can import itself. */
  readonly ownName: string;
  readonly version: string;
  /** Missing when no engine fits this version. */
  readonly kind: "classic" | "native" | undefined;
}

export function installationsAt(folder: string): Installation[] {
  const { resolve } = createRequire(join(folder, "package.json"));
  return PACKAGE_NAMES.flatMap((name) => {
    try {
      const manifest = resolve(`${name}/package.json`);
      const { name: ownName, version } = JSON.parse(readFileSync(manifest, "utf8")) as Record<
        "name" | "version",
        string
      >;
      return { name, manifest, ownName, version, kind: kindOf(version) };
    } catch {
      return [];
    }
  });
}

function kindOf(version: string): Installation["kind"] {
  const [major = 0, minor = 0] = version.split(".").map(Number);
  // The API of 7.0 was a preview, and differs.
  if (major >= 7) return major > 7 || minor >= 1 ? "native" : undefined;
  return major === 6 || (major === 5 && minor >= 4) ? "classic" : undefined;
}

/** The project's own TypeScript, 7 before the others; failing that, the one beside parseonce, with a note. */
export function chooseInstallation(
  choice: EngineChoice,
  projectFolder: string,
  ownFolder: string,
): { installation: Installation; note?: string } {
  const kinds = choice === "auto" ? ["native", "classic"] : [choice];
  const best = (all: readonly Installation[]): Installation | undefined =>
    kinds.flatMap((kind) => all.filter((installation) => installation.kind === kind))[0];

  const inProject = installationsAt(projectFolder);
  const installation = best(inProject) ?? best(installationsAt(ownFolder));
  const has = `the project has ${inProject.map(({ version }) => version).join(" and ") || "none"}`;
  if (!installation) {
    const { range, install } = WANTED[choice];
    const who = choice === "auto" ? "parseonce" : `The ${choice} engine`;
    throw new Refusal(`${who} needs TypeScript ${range}, but ${has}: run \`npm install --save-dev ${install}\`.`);
  }
  if (inProject.includes(installation)) return { installation };
  return { installation, note: `Using TypeScript ${installation.version} from beside parseonce, since ${has}.` };
}
