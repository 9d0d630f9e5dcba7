import type { Command } from "./arguments.ts";

const SELECTION = `  -p, --project PATH    a tsconfig or its folder; repeat it for several (default: the nearest)
      --engine ENGINE   auto (default), classic (TypeScript 5.4 to 6) or native (TypeScript 7)`;

export const OVERVIEW = `parseonce: parse, don't validate, enforced for TypeScript

Usage: parseonce COMMAND [options]

  init       set parseonce up in this project
  check      report findings, and fail on errors
  baseline   accept today's findings, so that only new ones fail
  audit      list the nominal types and every way around their seal

  -h, --help      show this, or a command's options
  -v, --version   show the version

Exit codes: 0 clean, 1 findings, 2 the job could not be done.
`;

export const HELP: Record<Command, string> = {
  check: `Usage: parseonce check [paths] [options]

Checks a project and the projects that it refers to. Paths narrow it to those files and folders.

${SELECTION}
  -f, --format FORMAT   pretty (default), json, github or sarif
      --max-warnings N  fail when there are more than N warnings

Exit codes: 0 clean, 1 findings, 2 the job could not be done.
`,
  baseline: `Usage: parseonce baseline [paths] [options]

Records today's findings in parseonce-baseline.json. Every host then reports only new ones.

${SELECTION}
      --prune           only remove the entries that are fixed
`,
  audit: `Usage: parseonce audit [paths] [options]

Lists each nominal type with its owner, parsers, tags and forgeries, then every way around the seal,
and the template literal types that could be sealed.

${SELECTION}
  -f, --format FORMAT   table (default) or json
`,
  init: `Usage: parseonce init [options]

Adds parseonce.json and the tsconfig entry, and prints the lines for ESLint and the template literal types
that could be sealed. It is safe to run again.

  -p, --project PATH    a tsconfig or its folder; repeat it for several (default: the nearest)
      --dry-run         say what would change, and write nothing
`,
};
