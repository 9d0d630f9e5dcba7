import { between, type Brand } from "./shared";

export type Port = Brand<number, "Port">;
export const isPort = (n: number): n is Port => Number.isInteger(n) && n >= 1 && n <= 2 ** 16 - 1;

export type Percent = Brand<number, "Percent">;
export const toPercent = (n: number) => Math.min(100, Math.max(0, Math.round(n))) as Percent;

export type Latitude = Brand<number, "Latitude">;
const isOnEarth = between(-90, 90);
export function parseLatitude(n: number): Latitude {
  if (Number.isNaN(n) || !isOnEarth(n)) throw new RangeError("Off the globe.");
  return Number(n.toFixed(4)) as Latitude;
}

export type Prime = Brand<number, "Prime">;
export function isPrime(n: number): n is Prime {
  if (n < 2 || n > 1e6 || n % 1 !== 0) return false;
  let divisor = 2;
  while (divisor * divisor <= n) if (n % divisor++ === 0) return false;
  return true;
}

enum Permission {
  Read = 1 << 0,
  Write = 1 << 1,
  Run = 1 << 2,
}
export type Mode = Brand<number, "Mode">;
export function assertMode(n: number): asserts n is Mode {
  if ((n & (Permission.Read | Permission.Write | Permission.Run)) !== n) throw new Error("Unknown bits.");
}

export type U64 = Brand<bigint, "U64">;
export function parseU64(n: bigint): { _tag: "Right"; right: U64 } | { _tag: "Left"; left: string } {
  return n < 0n || n >> 64n ? { _tag: "Left", left: "range" } : { _tag: "Right", right: n as U64 };
}

export type Count = Brand<number, "Count">;
export function parseCount(text: string): Count | undefined {
  const n = Number(text);
  return text.trim() !== "" && Number.isSafeInteger(n) && !(n < 0) ? (n as Count) : undefined;
}

export type Sorted = Brand<number[], "Sorted">;
export const isSorted = (items: number[]): items is Sorted =>
  items.length > 0 && items.every((item, index) => index === 0 || items[index - 1] <= item);
