import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  realpathSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { onTestFinished } from "vitest";
import { main } from "../src/main.ts";

export const REPOSITORY = fileURLToPath(new URL("../../..", import.meta.url));
export const ENGINES = ["classic", "native"];

/** The smallest library keeps each of the many programs quick to load. */
const OPTIONS = { strict: true, lib: ["es5"], types: [], module: "preserve", moduleResolution: "bundler" };
export const tsconfig = (options = {}, rest = {}) => ({ compilerOptions: { ...OPTIONS, ...options }, ...rest });

export const EMAIL = `export type Email = string & { readonly __brand: "Email" };
export function parseEmail(text: string): Email {
  if (text.indexOf("@") < 1) throw new Error("not an address");
  return text as Email;
}
`;
export const IMPORT = 'import { parseEmail, type Email } from "./email";\n';
export const FORGERY = `${IMPORT}export const forge = (text: string) => text as Email;\n`;
export const FORGED = { "tsconfig.json": tsconfig(), "src/email.ts": EMAIL, "src/app.ts": FORGERY };

export async function run(cwd, args, { env = {}, isTTY = false, ...shell } = {}) {
  const output = { stdout: "", stderr: "" };
  const stream = (name) => ({ isTTY, write: (text) => (output[name] += text) });
  const streams = { stdout: stream("stdout"), stderr: stream("stderr") };
  const code = await main(args, { cwd, env, installation: REPOSITORY, ...streams, ...shell });
  return { code, ...output };
}

/** A project on disk, outside the repository. `installed` maps a package's name there to its name here. */
export function project(files, { folder = "app", installed = BOTH } = {}) {
  const scratch = realpathSync(mkdtempSync(join(tmpdir(), "parseonce-")));
  onTestFinished(() => rmSync(scratch, { recursive: true, force: true }));
  const root = join(scratch, folder);
  const path = (name) => join(root, name);
  const write = (changes) => {
    for (const [name, content] of Object.entries(changes)) {
      mkdirSync(dirname(path(name)), { recursive: true });
      const isData = typeof content === "object" && !Buffer.isBuffer(content);
      if (content === undefined) rmSync(path(name));
      else writeFileSync(path(name), isData ? JSON.stringify(content, undefined, 2) : content);
    }
  };
  const link = (name, target) => {
    mkdirSync(dirname(path(name)), { recursive: true });
    symlinkSync(target, path(name), "junction");
  };
  mkdirSync(root, { recursive: true });
  write(files);
  for (const [name, ours] of Object.entries(installed))
    link(`node_modules/${name}`, join(REPOSITORY, "node_modules", ours));

  const report = async (...args) => {
    const result = await run(root, ["check", "--format", "json", ...args]);
    if (!result.stdout) throw new Error(result.stderr);
    return JSON.parse(result.stdout);
  };
  return {
    root,
    path,
    write,
    link,
    has: (name) => existsSync(path(name)),
    read: (name) => readFileSync(path(name), "utf8"),
    bytes: (name) => readFileSync(path(name)),
    run: (...args) => run(root, args),
    report,
    places: async (...args) => (await report(...args)).findings.map(({ file, line }) => `${file}:${line}`),
  };
}

const BOTH = { typescript: "typescript", "@typescript/native": "@typescript/native" };

/** The ways in which editors and shells save text. */
export const SAVED = {
  "UTF-8": (text) => Buffer.from(text),
  "UTF-8 with a BOM": (text) => Buffer.from(`\uFEFF${text}`),
  CRLF: (text) => Buffer.from(text.replaceAll("\n", "\r\n")),
  "UTF-16LE": (text) => Buffer.from(`\uFEFF${text.replaceAll("\n", "\r\n")}`, "utf16le"),
  "UTF-16BE": (text) => Buffer.from(`\uFEFF${text}`, "utf16le").swap16(),
};
