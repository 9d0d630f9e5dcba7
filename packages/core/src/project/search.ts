// The project index: the only way to look beyond a file's imports. It knows how to find files, and not what anybody
// looks for in them. A higher folder defines a search, and gets a function that remembers its answers per program:
//
//   const filesWithSinks = defineSearch({ name: "sink-tags", find: (files) => files.mentioning("@sink") });
//   filesWithSinks(compiler);
//
// A file's findings depend on the rest of the project only through these answers, so keep each as narrow as it can be.

import { memoized, oncePer } from "../common/memo.ts";
import type { Compiler } from "../engine/compiler.ts";
import { digestOfFacts, type Facts } from "./digest.ts";
import { filesOf, textIndex, type ProgramFiles } from "./files.ts";

export type { Facts, ProgramFiles };

/** One question to a search. It is plain data, so that it can be stored and put to a later program. */
export interface Query {
  readonly search: string;
  /** Empty for a search that takes none. */
  readonly key: string;
}

interface Definition<Answer, Key extends [key: string] | []> {
  /** Unique among the searches. */
  readonly name: string;
  /** Must depend on the program alone. Apply the settings, such as which files are tests, to the answer. */
  readonly find: (files: ProgramFiles, compiler: Compiler, ...key: Key) => Answer;
}

/** An answer that is not made of `Facts`, such as a record, says what its digest is made from. */
interface Described<Answer> {
  readonly facts: (answer: Answer, compiler: Compiler) => Facts;
}

type Search<Answer> = (compiler: Compiler) => Answer;
type KeyedSearch<Answer> = (compiler: Compiler, key: string) => Answer;

const factsBySearch = new Map<string, (compiler: Compiler, key: string) => Facts>();
const queriesOf = oncePer<Compiler, Query[]>(() => []);

/** A search with one answer for each key. A key is a name or a word: never a checker's id or an absolute path. */
export function defineKeyedSearch<Answer>(
  definition: Definition<Answer, [key: string]> & Described<Answer>,
): KeyedSearch<Answer>;
export function defineKeyedSearch<Answer extends Facts>(
  definition: Definition<Answer, [key: string]>,
): KeyedSearch<Answer>;
export function defineKeyedSearch<Answer>(definition: Definition<Answer, [key: string]>): KeyedSearch<Answer> {
  return register(definition);
}

/** A search with one answer for the whole program. */
export function defineSearch<Answer>(definition: Definition<Answer, []> & Described<Answer>): Search<Answer>;
export function defineSearch<Answer extends Facts>(definition: Definition<Answer, []>): Search<Answer>;
export function defineSearch<Answer>(definition: Definition<Answer, []>): Search<Answer> {
  const search = register<Answer>(definition);
  return (compiler) => search(compiler, "");
}

function register<Answer>(
  definition: Definition<Answer, [key: string]> & Partial<Described<Answer>>,
): KeyedSearch<Answer> {
  const { name, find, facts } = definition;
  if (factsBySearch.has(name)) throw new Error(`Two searches are named "${name}".`);
  const search = memoized((compiler: Compiler, key: string): Answer => {
    const answer = find(filesOf(compiler), compiler, key);
    queriesOf(compiler).push({ search: name, key });
    return answer;
  });
  factsBySearch.set(name, (compiler, key) =>
    facts ? facts(search(compiler, key), compiler) : (search(compiler, key) as Facts),
  );
  return search;
}

/** A search for the names of the project's files in whose text `keysOf` finds a key. It fetches no tree. */
export function defineTextSearch(
  name: string,
  keysOf: (text: string) => Iterable<string>,
): KeyedSearch<readonly string[]> {
  const index = textIndex(keysOf);
  return defineKeyedSearch({ name, find: (_files, compiler, key) => index(compiler).get(key) ?? [] });
}

/** The questions that this program has answered so far. */
export function queriesMade(compiler: Compiler): readonly Query[] {
  return [...queriesOf(compiler)];
}

/**
 * A digest of a query's answer, which is searched for if it is not known yet. It changes when the answer does, and
 * not when the folder `root` moves. There is none for a search that this version does not have.
 */
export function digestOf(compiler: Compiler, { search, key }: Query, root: string): string | undefined {
  const factsOf = factsBySearch.get(search);
  return factsOf && digestOfFacts(compiler, factsOf(compiler, key), root);
}
