import { EventEmitter } from "node:events";
import { useCallback, useState } from "react";
import { parseEmail, type Email } from "./domain/email";
import { save, send, sendMany, slice, range, type Range, type User } from "./domain/types";

const Card = (props: { to: Email; title?: string }) => <b>{props.to}</b>;
const Label = (props: { children: Email }) => <b>{props.children}</b>;

export async function forged(loose: any, list: any[], record: Record<string, any>, user: User, response: Response) {
  let email: Email = user.email;
  email = loose; // expect: no-forged-nominal
  email ??= loose; // expect: no-forged-nominal
  [email] = list; // expect: no-forged-nominal
  ({ email } = loose); // expect: no-forged-nominal
  for (email of list) send(email); // expect: no-forged-nominal
  const alias = loose;
  send(alias); // expect: no-forged-nominal
  send(loose ?? email); // expect: no-forged-nominal
  send(list.length ? email : list[0]); // expect: no-forged-nominal
  send(record.to); // expect: no-forged-nominal
  send(loose!); // expect: no-forged-nominal
  sendMany(...list); // expect: no-forged-nominal
  sendMany(email, loose); // expect: no-forged-nominal
  const draft = { id: user.id, name: "", email: loose };
  save(draft); // expect: no-forged-nominal
  save({ ...user, ...loose }); // expect: no-forged-nominal
  const emails: Email[] = list; // expect: no-forged-nominal
  const mapped: Email[] = list.map((row) => row.email); // expect: no-forged-nominal
  const byName: Record<string, User> = record; // expect: no-forged-nominal
  const pair: [string, Email] = ["a", loose]; // expect: no-forged-nominal
  const maybe: Email | undefined = loose; // expect: no-forged-nominal
  const read: (text: string) => Email = JSON.parse; // expect: no-forged-nominal
  const lazy: () => Email = () => loose; // expect: no-forged-nominal
  emails.push(loose); // expect: no-forged-nominal
  list.forEach(send); // expect: no-forged-nominal
  loose.map((entry: User) => entry); // expect: no-forged-nominal
  await response.json().then(save); // expect: no-forged-nominal
  new EventEmitter().on("mail", (to: Email) => to); // expect: no-forged-nominal
  await new Promise<Email>((resolve) => resolve(loose)); // expect: no-forged-nominal
  useState<Email>(loose); // expect: no-forged-nominal
  const card = <Card {...loose} />; // expect: no-forged-nominal
  const label = <Label>{loose}</Label>; // expect: no-forged-nominal
  slice({ low: 2, high: 1 }); // expect: no-forged-nominal
  const bounds = { low: 2, high: 1 };
  slice(bounds); // expect: no-forged-nominal
  return [mapped, byName, pair, maybe, read, lazy, card, label];
}

export const withDefault = (loose: any, to: Email = loose) => to; // expect: no-forged-nominal
export function* each(loose: any): Generator<Email> {
  yield loose; // expect: no-forged-nominal
}
export async function later(response: Response): Promise<User[]> {
  return response.json(); // expect: no-forged-nominal
}
export class Mailer {
  to?: Email;
  constructor(loose: any) {
    this.to = loose; // expect: no-forged-nominal
  }
  get from(): Email {
    return (globalThis as any).from; // expect: no-forged-nominal
  }
}

function register(_handler: (...args: any[]) => any) {}

export function honest(loose: any, user: User, many: readonly Email[] | Email, known: Range) {
  const text: string | Email = loose; // ok
  const value: unknown = loose; // ok
  save({ ...loose, id: user.id, email: user.email }); // ok
  const card = <Card to={user.email} title={loose} />; // ok
  const spread = <Card {...loose} to={user.email} />; // ok
  const filled: Email[] = new Array(2).fill(user.email); // ok
  const nothing: User = null as any; // ok
  const set: Set<Email> = new Set(); // ok
  const parsed = parseEmail(loose);
  if (parsed) send(parsed); // ok
  register((to: Email) => to); // ok
  useCallback((to: Email) => to, []); // ok
  setTimeout(send, 1, user.email); // ok
  slice(known); // ok
  slice(range(1, 2)); // ok
  slice({ ...known }); // ok
  return [text, value, card, spread, filled, nothing, set, many];
}
