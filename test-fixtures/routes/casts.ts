import type { Email } from "./domain/email";
import { send, type Cents, type Did, type Json, type Marked, type Open, type Point, type Range, type RawTree, type Row, type Token, type Tree, type User, type UserId } from "./domain/types";

type Maybe<T> = T | null;
type Dids = Did[];
interface Admin extends User { level: number }
class Box<T> { constructor(readonly value: T) {} }

export function forged<T extends Email>(text: string, value: unknown, json: Json, row: Row, raw: RawTree, user: User, id: UserId, either: Email | string, thing: object) {
  text as Maybe<Email>; // expect: no-forged-nominal
  text as NonNullable<User["email"]>; // expect: no-forged-nominal
  text as import("./domain/email").Email; // expect: no-forged-nominal
  text as T; // expect: no-forged-nominal
  text as Email | UserId; // expect: no-forged-nominal
  either as Email; // expect: no-forged-nominal
  id as string as Email; // expect: no-forged-nominal
  id as unknown as Email; // expect: no-forged-nominal
  `${text}@example.com` as Email; // expect: no-forged-nominal
  (text ? user.email : text) as Email; // expect: no-forged-nominal
  (user.email ?? text) as Email; // expect: no-forged-nominal
  raw as Tree; // expect: no-forged-nominal
  json as unknown as Tree; // expect: no-forged-nominal
  row as Readonly<User>; // expect: no-forged-nominal
  row as Partial<User>; // expect: no-forged-nominal
  ({ id: text }) as Pick<User, "id">; // expect: no-forged-nominal
  row as Admin; // expect: no-forged-nominal
  thing as User; // expect: no-forged-nominal
  thing as Partial<User>; // expect: no-forged-nominal
  thing as Record<string, Email>; // expect: no-forged-nominal
  ({}) as User; // expect: no-forged-nominal
  ({ ...row }) as User; // expect: no-forged-nominal
  ({ ...user, email: text }) as User; // expect: no-forged-nominal
  ({ [text]: 1 }) as Record<Email, number>; // expect: no-forged-nominal
  ({ home: text }) as unknown as Record<string, Email>; // expect: no-forged-nominal
  ({ find: () => text }) as { find(): Email }; // expect: no-forged-nominal
  value as Record<Email, number>; // expect: no-forged-nominal
  value as readonly (readonly [string, Email])[]; // expect: no-forged-nominal
  value as AsyncIterable<User>; // expect: no-forged-nominal
  value as () => Promise<User>; // expect: no-forged-nominal
  value as Token; // expect: no-forged-nominal
  value as Range; // expect: no-forged-nominal
  new Set([text]) as unknown as ReadonlySet<Email>; // expect: no-forged-nominal
  new Box(text) as Box<Email>; // expect: no-forged-nominal
  [text] as Iterable<Email>; // expect: no-forged-nominal
  [user.email, ...text.split(",")] as Email[]; // expect: no-forged-nominal
  [1, 2] as Point; // expect: no-forged-nominal
  text as Did; // expect: no-forged-nominal
  [text] as Dids; // expect: no-forged-nominal
  send as (to: string) => void; // expect: no-forged-nominal
  (user as any).email = text; // expect: no-stale-nominal
}

type Event = { kind: "sent"; to: Email } | { kind: "paid"; total: Cents } | { kind: "idle" };

export function honest<T extends Email>(generic: T, user: User, admin: Admin, tree: Tree, event: Event, mixed: Email | number, seen: Record<Email, number>, did: Did, value: unknown, maybe: Partial<User>, text: string, list: (Email | undefined)[]) {
  generic as Email; // ok
  user.email as T; // ok
  mixed as Email; // ok
  admin as User; // ok
  user as Admin; // ok
  user as Readonly<User>; // ok
  maybe as User; // ok
  tree as Readonly<Tree>; // ok
  event as Extract<Event, { kind: "sent" }>; // ok
  ({ kind: "idle" }) as Event; // ok
  ({ kind: "sent", to: user.email }) as Event; // ok
  ({ ...user, name: text }) as User; // ok
  ({ name: text }) as Partial<User>; // ok
  ({}) as Partial<User>; // ok
  ({ [user.email]: 1 }) as Record<Email, number>; // ok
  ({ users: [] }) as { users: User[] }; // ok
  list.filter(Boolean) as Email[]; // ok
  [user.email] as readonly Email[]; // ok
  [user.email, 1] as [Email, number]; // ok
  (text ? user.email : undefined) as Email; // ok
  text as Email | string; // ok
  undefined as unknown as Email; // ok
  Object.create(null) as Record<string, User>; // ok
  new Array(3) as Email[]; // ok
  new Set() as Set<Email>; // ok
  Object.entries(seen) as [Email, number][]; // ok
  Object.keys(seen).map((key) => key as Email); // ok
  for (const key in seen) send(key as Email); // ok
  for (const [key] of Object.entries(seen)) send(key as Email); // ok
  JSON.parse(JSON.stringify(user)) as User; // ok
  send(user.email as any); // ok
  did as Did; // ok
  value as Open; // ok
  value as Marked; // ok
  value as { notify(to: Email): void }; // ok
}
