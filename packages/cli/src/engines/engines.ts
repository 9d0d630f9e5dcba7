import { createRequire } from "node:module";
import { dirname } from "node:path";
import { pathToFileURL } from "node:url";
import type ts from "typescript";
import type { EngineChoice } from "../arguments.ts";
import { messageOf, Refusal } from "../refusal.ts";
import type { Shell } from "../shell.ts";
import { classicEngine } from "./classic.ts";
import type { Engine } from "./engine.ts";
import { chooseInstallation, type Installation } from "./installations.ts";
import { nativeEngine, type NativeModules } from "./native.ts";

/** The engines of one run. The packages of a workspace can each have a TypeScript of their own. */
export interface Engines {
  readonly engineFor: (tsconfig: string) => Promise<Engine>;
  readonly notes: ReadonlySet<string>;
  readonly close: () => void;
}

export function createEngines(choice: EngineChoice, shell: Shell): Engines {
  const engines = new Map<string, Engine>();
  const notes = new Set<string>();
  return {
    async engineFor(tsconfig) {
      const { installation, note } = chooseInstallation(choice, dirname(tsconfig), shell.installation);
      if (note) notes.add(note);
      const engine = engines.get(installation.manifest) ?? (await load(installation, shell.cwd));
      engines.set(installation.manifest, engine);
      return engine;
    },
    notes,
    close: () => engines.forEach((engine) => engine.close()),
  };
}

async function load({ kind, manifest, ownName, version }: Installation, cwd: string): Promise<Engine> {
  const requireThere = createRequire(manifest);
  const importThere = (entry: string): Promise<unknown> =>
    import(pathToFileURL(requireThere.resolve(`${ownName}/${entry}`)).href);
  try {
    if (kind === "classic") return classicEngine(requireThere(dirname(manifest)) as typeof ts);
    return nativeEngine({ sync: await importThere("sync"), ast: await importThere("ast") } as NativeModules, cwd);
  } catch (error) {
    const [cause] = messageOf(error).split("\n");
    throw new Refusal(`TypeScript ${version} in ${dirname(manifest)} does not load (${cause}). Install it again.`);
  }
}
