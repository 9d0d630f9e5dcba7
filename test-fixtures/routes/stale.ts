import type { Email } from "./domain/email";
import { go, parseTrip, type Cents, type NonEmptyList, type Point, type Range, type Row, type Sorted, type Token, type Trip, type User } from "./domain/types";

export function changed(trip: Trip, point: Point, sorted: Sorted, list: NonEmptyList<string>, order: { total: Cents }, user: User, seen: Set<Email>, bounds: Range, token: Token, text: string, patch: { days: number }) {
  trip.days -= 1; // expect: no-stale-nominal
  trip["days"]++; // expect: no-stale-nominal
  trip.driver.name = text; // expect: no-stale-nominal
  trip.stops.push(text); // expect: no-stale-nominal
  [trip.days] = [0]; // expect: no-stale-nominal
  Reflect.set(trip, "days", 0); // expect: no-stale-nominal
  delete (trip as Partial<Trip>).days; // expect: no-stale-nominal
  const view: { days: number } = trip;
  view.days = 0; // expect: no-stale-nominal
  point[0] = 1; // expect: no-stale-nominal
  sorted.reverse(); // expect: no-stale-nominal
  list.shift(); // expect: no-stale-nominal
  list.splice(0, 1); // expect: no-stale-nominal
  ++order.total; // expect: no-stale-nominal
  bounds.low = 9; // expect: no-stale-nominal
  token.uses = 0; // expect: no-stale-nominal
  const row: Row = user;
  row.email = text; // expect: no-stale-nominal
  Object.assign(user, { email: text }); // expect: no-stale-nominal
  const texts: Set<string> = seen;
  texts.add(text); // expect: no-stale-nominal
  go({ ...trip, ...patch }); // expect: no-stale-nominal
  go(Object.assign({}, trip, patch)); // expect: no-stale-nominal
  const longer = { ...trip, days: 0 }; // expect: no-stale-nominal
  go(longer);
  return { ...trip, days: -1 }; // expect: no-stale-nominal
}

export function unchanged(trip: Trip, list: NonEmptyList<string>, emails: Email[], trips: Trip[], user: User, total: Cents, text: string) {
  list.push(text); // ok
  list.sort(); // ok
  list.slice().pop(); // ok
  emails.pop(); // ok
  trips[0] = trip; // ok
  user.name = text; // ok
  const row: Row = user;
  row.name = text; // ok
  const texts: string[] = emails;
  texts.push(user.email); // ok
  const copy: string[] = [...emails];
  copy.push(text); // ok
  Object.assign(user, { name: text }); // ok
  parseTrip({ ...trip, days: 2 }); // ok
  const draft = { ...trip, days: 2 }; // ok
  parseTrip(draft);
  go({ ...trip, ...trip }); // ok
  const noted = { ...trip, note: text }; // ok
  go(noted);
  console.log({ ...trip, days: 0 }); // ok
  let sum: number = total;
  return ++sum; // ok
}
