// Measures parseonce beside tsc and the peers. Usage: npm run bench -- [tsconfig…] [--runs 3] [--only cli,tspc,eslint,editor]
import { cpus, totalmem } from "node:os";
import { resolve } from "node:path";
import { parseArgs } from "node:util";
import { contestantsFor } from "./contestants.js";
import { defaultInputs, prepareInput } from "./inputs.js";
import { installTools } from "./tools.js";

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { runs: { type: "string", default: "3" }, only: { type: "string", default: "cli,tspc,eslint,editor" } },
});
const runs = Number(values.runs);
if (!Number.isInteger(runs) || runs < 1) throw new Error(`--runs takes a whole number from 1, not ${values.runs}.`);

const median = (numbers) => numbers.toSorted((a, b) => a - b)[Math.floor(numbers.length / 2)];

const tools = installTools();
const given = positionals.map((path) => resolve(process.env.INIT_CWD ?? ".", path));
console.log(`${cpus().length} x ${cpus()[0].model}, ${Math.round(totalmem() / 2 ** 30)} GiB, Node ${process.version}`);

for (const tsconfig of given.length > 0 ? given : defaultInputs(tools)) {
  const input = prepareInput(tools, tsconfig);
  const contestants = contestantsFor(tools, input).filter(({ groups }) =>
    groups.some((group) => values.only.includes(group)),
  );
  const samples = new Map(contestants.map(({ name }) => [name, []]));
  // Alternating spreads any drift of the machine over all contestants.
  for (let round = 0; round < runs; round++) {
    for (const { name, measure } of contestants) samples.get(name).push(await measure());
  }

  const secondsOf = (name) => median(samples.get(name).map(({ seconds }) => seconds));
  console.log(`\n${tsconfig}: ${input.files.length} files, ${input.lines} lines, medians of ${runs}\n`);
  console.log("| Run | Seconds | Peak MB | Time over | Ratio |\n| --- | --- | --- | --- | --- |");
  for (const { name, over } of contestants) {
    const megabytes = median(samples.get(name).map((sample) => sample.megabytes));
    const ratio = over ? (secondsOf(name) / secondsOf(over)).toFixed(2) : "";
    console.log(
      `| ${name} | ${secondsOf(name).toFixed(2)} | ${megabytes ? Math.round(megabytes) : ""} | ${over ?? ""} | ${ratio} |`,
    );
  }
}
