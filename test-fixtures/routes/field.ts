import type { Email } from "./domain/email";
import { pointOf, save, send, sendMany, type Point, type Signed, type User } from "./domain/types";

type SignedUser = User & Signed;
type Failure = Error & { __code: 404 };
interface Team { lead: User; members: User[] }
interface Sender { from: Email; sign(): Email }
interface Session { user: User }
interface Clock { owner: Email; now: () => number; reset: () => void }
class Change { at = 0; }
class Invite extends Change { team?: Team; declare readonly size: number; }

const pair = <P extends Point>(x: number, y: number) => [x, y] as P; // expect: no-forged-nominal
const find = <T extends User>(users: User[], name: string) => users.find((user) => user.name === name) as T | undefined;
function deferred<T>() {
  const box = { resolve: (_value: unknown) => {}, read: (): unknown => undefined };
  return box as { resolve(value: T): void; read(): T };
}

export function forged(user: User, loose: any) {
  user as SignedUser; // expect: no-forged-nominal
  const point: Point = pair(1, 2); // ok
  loose as Session; // expect: no-forged-nominal
  const index = new Map();
  index.set("a", loose);
  const typed: Map<string, Email> = index; // expect: no-forged-nominal
  return [point, typed];
}

export function honest<T extends User>(user: T, users: User[], view: Omit<Team, "members">, change: Change, some: Email | readonly Email[], value: { from: Email; [key: string]: unknown }, error: Error) {
  const point: Point = pointOf(1, 2); // ok
  find<User & { level: number }>(users, "a"); // ok
  deferred<User>(); // ok
  view as Team; // ok
  change as Invite; // ok
  value as unknown as Sender; // ok
  error as Failure; // ok
  Object.freeze({ ...user, name: "b" }) as T; // ok
  if (Array.isArray(some)) sendMany(...some); // ok
  if (Array.isArray(some)) some.forEach(send); // ok
  const index = new Map();
  index.set("a", user.email);
  const typed: Map<string, Email> = index; // ok
  const byName: Map<string, User> = users.reduce((all: Map<string, User>, entry) => all.set(entry.name, entry), new Map()); // ok
  const counts = { [user.email]: 1 };
  counts as Record<Email, number>; // ok
  const noted = { ...user, notes: JSON.parse("[]") };
  save(noted); // ok
  return [point, typed, byName];
}

export function typed(bag: { name: string }, run: () => void, { some }: { some: Email | readonly Email[] }) {
  bag as { name: string; clock: Clock }; // ok
  bag as { name: string; session: Session }; // expect: no-forged-nominal
  run as (() => void) & { session: Session }; // ok
  run as (() => void) & { owner: Email }; // expect: no-forged-nominal
  if (Array.isArray(some)) sendMany(...some); // ok
}

export function forwarded(loose: any, email: Email) {
  send.call(null, loose); // expect: no-forged-nominal
  send.bind(null, loose); // expect: no-forged-nominal
  send.call(loose, email); // ok
}

export async function listed(query: () => Promise<{ rows: any[] }>, users: User[]) {
  const all = async <T>(): Promise<T[]> => (await query()).rows;
  const blank = <T>(size: number): T[] => new Array(size);
  const copy = <T>(items: T[]): T[] => [...(items as any[])];
  await all<User>(); // expect: no-forged-nominal
  blank<User>(2); // ok
  copy<User>(users); // ok
}

function stored<T>(key: string, fallback: T): T {
  const text = localStorage.getItem(key);
  return text === null ? fallback : JSON.parse(text);
}
function lines<T>(texts: string[]): T[] {
  const all: T[] = [];
  for (const text of texts) all.push(JSON.parse(text));
  return all;
}
const cloned = <T>(value: T): T => JSON.parse(JSON.stringify(value));

export function decoded(user: User) {
  stored<User>("user", user); // expect: no-forged-nominal
  const last = stored("user", user); // expect: no-forged-nominal
  const name = stored("name", user.name); // ok
  lines<User>([]); // expect: no-forged-nominal
  cloned<User>(user); // ok
  return [last, name];
}
