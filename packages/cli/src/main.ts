import { InputError } from "@parseonce/core";
import { version } from "../../../package.json";
import { parseArguments, type Arguments, type Command } from "./arguments.ts";
import { audit } from "./commands/audit.ts";
import { baseline } from "./commands/baseline.ts";
import { check } from "./commands/check.ts";
import { init } from "./commands/init.ts";
import { ExitCode } from "./exit-code.ts";
import { HELP, OVERVIEW } from "./help.ts";
import { realPath, relativePath } from "./paths.ts";
import { Refusal } from "./refusal.ts";
import { say, type Shell } from "./shell.ts";

const COMMANDS: Record<Command, (args: Arguments, shell: Shell) => Promise<ExitCode>> = {
  check,
  baseline,
  audit,
  init,
};

export async function main(argv: readonly string[], given: Shell): Promise<ExitCode> {
  const shell = { ...given, cwd: realPath(given.cwd) };
  try {
    const args = parseArguments(argv);
    if (args.version) shell.stdout.write(`${version}\n`);
    else if (args.help) shell.stdout.write(args.command ? HELP[args.command] : OVERVIEW);
    else if (args.command) return await COMMANDS[args.command](args, shell);
    else {
      // A script that forgot the command must not pass.
      shell.stderr.write(OVERVIEW);
      return ExitCode.failure;
    }
    return ExitCode.clean;
  } catch (error) {
    say(shell.stderr, explain(error, shell.cwd));
    return ExitCode.failure;
  }
}

function explain(error: unknown, cwd: string): string[] {
  if (error instanceof Refusal) return [`parseonce: ${error.message}`];
  if (error instanceof InputError) {
    return [`parseonce: ${relativePath(cwd, error.fileName)}:${error.line}:${error.column}: ${error.message}`];
  }
  const trace = (error instanceof Error && error.stack) || String(error);
  return ["parseonce: This is a bug in parseonce, not in your code; please report it.", ...trace.split("\n")];
}
