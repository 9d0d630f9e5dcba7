// Bundles the workspace into `dist`: the core once, and a thin entry for each host.
import { createHash } from "node:crypto";
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";
import ts from "typescript";

process.chdir(fileURLToPath(new URL("..", import.meta.url)));
mkdirSync("dist", { recursive: true });
const leftovers = new Set(readdirSync("dist").map((name) => `dist/${name}`));

/** An unchanged file is left alone, so that a linter which is running from `dist` survives another build. */
function emit(path, text) {
  if (!leftovers.delete(path) || readFileSync(path, "utf8") !== text)
    writeFileSync(path, text, { mode: text.startsWith("#!") ? 0o755 : 0o644 });
}

const sharedCore = {
  name: "shared-core",
  setup: ({ onResolve }) => onResolve({ filter: /^@parseonce\/core$/ }, () => ({ path: "./core.cjs", external: true })),
};

/** The core requires the automaton library only when a pattern bears on a sink, so it stays a file of its own. */
const separateRefa = {
  name: "separate-refa",
  setup: ({ onResolve }) => onResolve({ filter: /^refa$/ }, () => ({ path: "./refa.cjs", external: true })),
};

const bundledFiles = [];

async function bundle(entry, outfile, options) {
  const { metafile, outputFiles } = await build({
    entryPoints: [entry],
    outfile,
    bundle: true,
    platform: "node",
    target: "node20.19",
    // The `main` of jsonc-parser is a UMD file whose imports cannot be followed.
    mainFields: ["module", "main"],
    external: ["typescript", "eslint"],
    plugins: [sharedCore],
    legalComments: "none",
    metafile: true,
    write: false,
    ...options,
  });
  emit(outfile, outputFiles[0].text);
  bundledFiles.push(...Object.keys(metafile.inputs));
}

/** tsserver needs the module itself to be the function, and `require` of the ESLint plugin should give the plugin. */
async function bundlePlugin(entry, name, { members = [], ...options }) {
  // Node reads the second line, without running it, to learn which names an ES module may import.
  const footer = { js: `module.exports = module.exports.default;\n0 && (module.exports = { ${members.join(", ")} });` };
  await bundle(entry, `dist/${name}.cjs`, { format: "cjs", footer, ...options });
  const { outputText } = ts.transpileDeclaration(readFileSync(entry, "utf8"), { fileName: entry });
  emit(`dist/${name}.d.cts`, outputText.replace("export default ", "export = "));
}

function licenceNotices() {
  const folders = bundledFiles.flatMap((path) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(path)?.[0] ?? []);
  const notices = [...new Set(folders)].map((folder) => {
    const { name, version } = JSON.parse(readFileSync(`${folder}/package.json`, "utf8"));
    const licence = readdirSync(folder).find((file) => /^licen[cs]e/i.test(file));
    if (!licence) throw new Error(`${name} is bundled, but has no licence file to go with it.`);
    return `## ${name} ${version}\n\n${readFileSync(`${folder}/${licence}`, "utf8").trim()}\n`;
  });
  return ["# Packages bundled in parseonce\n", ...notices.sort()].join("\n");
}

await bundle("packages/core/src/index.ts", "dist/core.cjs", { format: "cjs", plugins: [separateRefa] });
await bundle("refa", "dist/refa.cjs", { format: "cjs" });
const coreHash = createHash("sha256").update(readFileSync("dist/core.cjs")).digest("hex");

await bundlePlugin("packages/eslint-plugin/src/index.ts", "eslint", { members: ["meta", "rules", "configs"] });
await bundlePlugin("packages/ts-transformer/src/index.ts", "plugin", {
  define: { PARSEONCE_BUILD: JSON.stringify(coreHash) },
});
await bundle("packages/cli/src/bin.ts", "dist/bin.js", {
  format: "esm",
  // Bundled CommonJS libraries require Node's own modules.
  banner: {
    js: 'import { createRequire as requireAt } from "node:module";\nconst require = requireAt(import.meta.url);',
  },
});
emit("dist/THIRD-PARTY-NOTICES.md", licenceNotices());
for (const path of leftovers) rmSync(path, { recursive: true });
