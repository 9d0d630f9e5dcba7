import fc from "fast-check";
import { expect, test } from "vitest";
import { outcomeOf } from "../../src/proofs/constants/outcome.ts";
import { inferredSafety } from "../../src/proofs/safety/safety.ts";
import { nominalsDeclaredIn } from "../../src/nominal/identity/ownership.ts";
import { parsersOf } from "../../src/nominal/identity/parsers.ts";
import { FIXTURES, fixtureProject } from "../harness.ts";

const SEED = Number(process.env.DIFFERENTIAL_SEED ?? 7);
const INPUTS_EACH = 150;
const UUID = "123e4567-e89b-42d3-a456-426614174000";

/** Values at or near those that a type has, by its name. The inputs are these, edits of them, and noise. */
const EXAMPLES = {
  Email: ["ann@example.com", " Bob.Ray+x@Mail.example.org "],
  Slug: ["hello-world", "a1"],
  Username: ["ann_1", "Admin"],
  Card: ["4539 1488 0343 6467", "4111111111111111"],
  Iban: ["GB82WEST12345698765432"],
  Isbn: ["9780306406157"],
  Ipv4: ["10.0.0.1", "255.255.255.255"],
  Version: ["1.2.3", "v01.2"],
  HttpsUrl: ["https://example.com/", "https://Example.com:443/a b"],
  Url: ["https://example.com/a?b=c"],
  Day: ["2024-02-29", "1999-12-31", "2021-06-15"],
  Instant: ["2021-06-15T10:20:30Z", "2021-06-15T10:20:30.123Z"],
  Color: ["#fff", "#A0B1C2"],
  Currency: ["EUR", "usd", "€"],
  Password: ["Secret12", "aaaB12345"],
  RelativePath: ["a/b/../c", "./x\\y", "../up"],
  Balanced: ["(a(b))", "()()"],
  JsonList: ['[1,"a",{"b":[]}]', "[]"],
  Title: ["Été  indien", "War and Peace"],
  Postcode: ["12345", "12345-6789"],
  Locale: ["en-GB", "de"],
  Tweet: ["hello", "héllo wörld"],
  Sku: ["ABC-12", "XYZ-9"],
  Name: [" Ann ", "margaret"],
  Uuid: [UUID, "00000000-0000-0000-0000-000000000000"],
  Uuid4: [UUID],
  Guid: [UUID],
  Ulid: ["01ARZ3NDEKTSV4RRFFQ69G5FAV"],
  Cuid: ["cjld2cjxh0000qzrmn831i7rn"],
  Nanoid: ["V1StGXR8_Z5jdHi6B-myT"],
  Base64: ["aGVsbG8=", "aGk+/w=="],
  Phone: ["+14155552671"],
  Hex: ["0af3", "0x1F"],
  Jwt: ["eyJhbGciOiJIUzI1NiJ9.e30.c2ln"],
  Level: ["low", "high", "x"],
  Even: ["abcd", "xa"],
  Pin: ["1234"],
  Count: ["12", "-3", "1e3", "4.0"],
  Port: [1, 443, 65535],
  Step: [0, 45, -45],
  Percent: [0, 50, 100],
  Latitude: [-90, 51.4779, 90],
  Prime: [2, 97, 7919],
  Mode: [0, 5, 7],
  U64: [0n, 2n ** 64n - 1n],
  Sorted: [[1, 2, 3], [0]],
  Scores: [[1, 2, 3], [0]],
};

const character = fc.constantFrom(..."aAbfzZ0159 -_./@#:+=()'\"\\\n\té", "ß", "\u212a", "😀");

function inputsLike(examples) {
  const example = fc.constantFrom(...examples);
  const near = fc.tuple(example, fc.integer({ min: -3, max: 3 }));
  const [edited, noise] = {
    string: () => [
      fc
        .tuple(
          example,
          fc.array(fc.tuple(fc.nat(), fc.nat(1), fc.option(character, { nil: "" })), { minLength: 1, maxLength: 2 }),
        )
        .map(([start, edits]) =>
          edits.reduce(
            (text, [at, cut, put]) =>
              text.slice(0, at % (text.length + 1)) + put + text.slice((at % (text.length + 1)) + cut),
            start,
          ),
        ),
      fc.string({ unit: character, maxLength: 12 }),
    ],
    number: () => [
      fc.oneof(
        near.map(([n, by]) => n + by),
        near.map(([n, by]) => n + by / 4),
        fc.integer({ min: -100, max: 70000 }),
      ),
      fc.double(),
    ],
    bigint: () => [near.map(([n, by]) => n + BigInt(by)), fc.bigInt()],
    object: () => [
      fc.array(fc.integer({ min: -1, max: 5 }), { maxLength: 4 }),
      fc.array(fc.double(), { maxLength: 3 }),
    ],
  }[typeof examples[0]]();
  const drawn = fc.sample(fc.oneof({ arbitrary: edited, weight: 3 }, noise), { seed: SEED, numRuns: INPUTS_EACH });
  return [...new Set([...examples, ...drawn])];
}

/** Text that no type which is safe for a kind of sink may admit. */
const HARMFUL = {
  sql: /['"\\]/,
  shell: /^-|[\s'"\\()#]/,
  html: /['"<>&]/,
  code: /\D/,
  path: /^\/|\\|(?:^|\/)\.\.(?:\/|$)/,
  url: /[/:@#.\\]/,
  regex: /[.+()\\]/,
};

const REJECTED = Symbol("rejected");

/** What the fixture's parser really does, read by the conventions that the fixtures follow. */
function really(module, name, input) {
  const [head, member] = name.split(".");
  try {
    if (module[head]["~standard"]) {
      const result = module[head]["~standard"].validate(input);
      return result.issues ? REJECTED : result.value;
    }
    const result = member ? module[head][member](input) : module[head](input);
    if (/^assert/.test(name) || result === true) return input;
    if ([undefined, null, false, "absolute", "escapes"].includes(result) || result instanceof Error) return REJECTED;
    return typeof result === "object" ? (result.value ?? result.data ?? result.right ?? REJECTED) : result;
  } catch {
    return REJECTED;
  }
}

test("the evaluator never disagrees with the real parsers, and decides most inputs", async () => {
  const project = fixtureProject("parsers");
  const analysis = project.analysis();
  expect(project.compileErrors()).toEqual([]);
  const disagreements = [];
  const neverDecided = [];
  const tally = { parsers: 0, inputs: 0, decided: 0, valid: 0, validDecided: 0 };

  for (const fileName of Object.keys(project.texts())) {
    const module = await import(`${FIXTURES}/parsers/${fileName}`);
    for (const nominal of nominalsDeclaredIn(analysis, project.file(fileName))) {
      const [parser] = parsersOf(analysis, nominal);
      const kinds = new Set();
      tally.parsers++;
      for (const input of inputsLike(EXAMPLES[nominal.name.replace(/^(?:Zod\d|Mini|Valibot)/, "")])) {
        const real = really(module, parser.name, input);
        const outcome = outcomeOf(analysis, parser, nominal, [input]);
        const isDecided = outcome.kind !== "unknown";
        const told = outcome.kind === "accepts" ? outcome.value : REJECTED;
        if (isDecided && fc.stringify(told) !== fc.stringify(real))
          disagreements.push({ fileName, parser: parser.name, input, real, told });
        const harmed = inferredSafety(analysis, nominal).filter(
          ({ kind }) => real !== REJECTED && HARMFUL[kind].test(real),
        );
        if (harmed.length > 0) disagreements.push({ fileName, parser: parser.name, real, harmed });
        kinds.add(outcome.kind);
        tally.inputs++;
        tally.decided += Number(isDecided);
        tally.valid += Number(real !== REJECTED);
        tally.validDecided += Number(isDecided && real !== REJECTED);
      }
      if (!kinds.has("accepts")) neverDecided.push(parser.name);
    }
  }

  if (process.env.DIFFERENTIAL_SEED) console.log(tally);
  expect(disagreements).toEqual([]);
  expect(neverDecided.sort()).toEqual(["Jwt", "isTweet", "parseLocale"]);
  expect(tally.parsers).toBeGreaterThanOrEqual(80);
  expect(tally.decided / tally.inputs).toBeGreaterThan(0.85);
  // Rejecting noise is the easy part.
  expect(tally.validDecided / tally.valid).toBeGreaterThan(0.8);
});
