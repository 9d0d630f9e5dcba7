import { format } from "prettier";
import { expect, it } from "vitest";
import { WRAPPERS } from "../../src/catalogue/wrappers.ts";
import { listOf } from "../../src/config/catalogue-format.ts";
import { SINK_KINDS } from "../../src/config/sink-kinds.ts";
import * as calls from "../../src/catalogue/calls.ts";
import { CONTENT_TYPES } from "../../src/catalogue/content-types.ts";
import { SINKS } from "../../src/flow/sinks/catalogue-index.ts";
import { LEAKS } from "../../src/catalogue/leaks.ts";
import { CONVERSIONS, SANITIZERS } from "../../src/catalogue/sanitizers.ts";
import { SOURCES } from "../../src/catalogue/sources.ts";
import { levelOf } from "../../src/flow/sinks/sinks.ts";

const code = (names) =>
  listOf(names)
    .map((name) => `\`${name}\``)
    .join(", ");

function namesOf(entry) {
  const names = listOf(entry.name);
  const plain = names.filter((name) => !names.includes(name.replace(/(?<=.)Sync$/, "")) || !name.endsWith("Sync"));
  const details = [
    plain.length < names.length && "and the `Sync` forms",
    entry.on && (entry.on === "*" ? "as members" : `on ${code(entry.on)}`),
    entry.use && `use ${code(entry.use)}`,
    entry.argument !== undefined && `argument ${listOf(entry.argument).join(" and ")}`,
    entry.property && `property ${code(entry.property)}`,
    entry.validatedBy && `validated by ${code(entry.validatedBy)}`,
    entry.generated && `or generated with ${code(entry.generated)}`,
    entry.unescaped && `unless the template has ${code(entry.unescaped).replaceAll("|", "\\|")}`,
    entry.beside && `beside ${code(entry.beside)}`,
    entry.when && `when ${code(entry.when)}`,
  ].filter(Boolean);
  return `${code(plain)}${details.length > 0 ? ` (${details.join("; ")})` : ""}`;
}

function passageOf({ passes = ["receiver", "arguments"], to, as }) {
  const inputs = listOf(passes).map((input) => (typeof input === "number" ? `argument ${input}` : input));
  return [inputs.join(" and "), to && `to a ${to}`, as && `as ${code(as)}`].filter(Boolean).join(", ");
}

function table(entries, title, cell) {
  const rows = entries.map((entry) => `| ${code(entry.module)} | ${namesOf(entry)} | ${cell(entry)} |`);
  return [`| Module | Names | ${title} |`, "| - | - | - |", ...rows].join("\n");
}

it("docs/catalogue.md lists the catalogue", async () => {
  const page = [
    "# Catalogue",
    "The built-in sinks, sources, sanitizers and calls. [Extending the catalogue](extending.md) explains the terms.",
    "This page is generated: `npx vitest run catalogue-page --update` writes it again.",
    ...SINK_KINDS.flatMap((kind) => [
      `## \`${kind}\` sinks`,
      table(
        SINKS.filter((sink) => sink.kind === kind),
        "Reports",
        levelOf,
      ),
    ]),
    "## Sources",
    table(SOURCES, "From", ({ from }) => from),
    "## Sanitizers",
    table([...SANITIZERS, ...CONVERSIONS], "For", ({ kind }) => (kind === SINK_KINDS ? "every kind" : code(kind))),
    "## What flows through calls",
    "A call that is not listed here, and whose body is not in sight, passes all that it is given.",
    ...Object.entries({
      Stores: calls.LOOKUPS,
      "Keyed getters": calls.KEYED_GETTERS,
      Addresses: calls.ADDRESSES,
      "Template tags": calls.TAGS,
      Checks: calls.CHECKS,
      "Other calls": calls.OTHER_CALLS,
    }).flatMap(([title, entries]) => [`### ${title}`, table(entries, "Passes", passageOf)]),
    "### Wrappers",
    table(WRAPPERS, "Returns", () => "a function that takes the same arguments as its own first argument"),
    "## Content types",
    table(CONTENT_TYPES, "Sets", ({ sets }) => sets),
    "## Where secrets leak",
    table(LEAKS, "As", ({ kind, prints }) => `${kind}, printed by ${prints}`),
  ].join("\n\n");
  await expect(await format(page, { parser: "markdown", printWidth: 120 })).toMatchFileSnapshot(
    "../../../../docs/catalogue.md",
  );
});
