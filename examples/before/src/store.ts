import { Pool } from "pg";
import type { Email } from "./email.js";

const pool = new Pool();

export async function subscribe(list: string, email: Email): Promise<void> {
  await pool.query("INSERT INTO subscribers (list, email) VALUES ($1, $2)", [list, email]);
}

export async function latestIssue(list: string): Promise<string | undefined> {
  const sql = `SELECT body FROM issues WHERE list = '${list}' ORDER BY sent_at DESC LIMIT 1`;
  const { rows } = await pool.query<{ body: string }>(sql);
  return rows[0]?.body;
}
