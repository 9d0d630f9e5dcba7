import { expect, test } from "vitest";
import { virtualProject } from "../harness.ts";

const options = { preset: "strict", only: ["prefer-discriminated-union"] };

const project = virtualProject({
  "flat.ts": `
    import { z } from "zod";
    enum Phase { Open, Cancelled }
    type Status = "pending" | "shipped" | "delivered";
    export interface Order { id: string; status: Status; shippedAt?: Date; deliveryNote?: string }
    export type Load<T> = { state: "loading" | "success" | "error"; data?: T; error?: Error };
    export class Booking { phase: Phase = Phase.Open; cancellationReason: string | null = null }
    export type Job = Readonly<{ jobStatus: "queued" | "failed"; reason?: string }>;
    export interface Shape { kind: "circle" | "square"; radius?: number; side?: number }
    export interface Payment { method: "card" | "bank"; cardNumber?: string; bankCode?: string }
    export interface Ticket { status: "open" | "closed"; /** Only when closed. */ verdict?: string }
    export interface Reply<T> { data: T | null; error: string | null }
    export interface Answer { success: boolean; user?: object; errorMessage?: string }
    export const Task = z.object({ status: z.enum(["todo", "completed"]), completedAt: z.date().optional() });
    export declare function run(): { ok: boolean; error?: string };
  `,
  "fine.ts": `
    export interface User { status: "active" | "banned"; nickname?: string; avatar?: string }
    export interface Http { status: number; statusText?: string }
    export interface Button { type: "submit" | "reset"; label?: string; icon?: string }
    export interface OrderFilter { status: "shipped" | "open"; shippedAfter?: Date }
    export interface FieldProps { value?: string; error?: string }
    export interface Input { value?: string; error?: string; onChange(): void }
    export type Result = { ok: true; value: string; error?: never } | { ok: false; error: string; value?: undefined };
    export type State = { status: "failed"; error?: Error } | { status: "done"; data: string };
    export interface Report { data: string; errors?: string[] }
  `,
});

test("reports a status beside fields that depend on it, and value-or-error records", () => {
  expect(project.compileErrors()).toEqual([]);
  expect(project.findings(options).map(({ text }) => text)).toEqual([
    "Order",
    "Load",
    "Booking",
    "Job",
    "Shape",
    "Payment",
    "Ticket",
    "Reply",
    "Answer",
    "Task",
    "ok",
  ]);
  expect(project.findings({ only: options.only })).toEqual([]);
});

test("names the status and the fields", () => {
  expect(project.findings(options)[0].message).toContain(
    "`shippedAt` and `deliveryNote` are present depends on `status`",
  );
});
