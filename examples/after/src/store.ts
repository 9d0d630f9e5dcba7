import { Pool } from "pg";
import type { Email } from "./email.js";
import type { Slug } from "./slug.js";

const pool = new Pool();

export async function subscribe(list: Slug, email: Email): Promise<void> {
  await pool.query("INSERT INTO subscribers (list, email) VALUES ($1, $2)", [list, email]);
}

export async function latestIssue(list: Slug): Promise<string | undefined> {
  const sql = "SELECT body FROM issues WHERE list = $1 ORDER BY sent_at DESC LIMIT 1";
  const { rows } = await pool.query<{ body: string }>(sql, [list]);
  return rows[0]?.body;
}
