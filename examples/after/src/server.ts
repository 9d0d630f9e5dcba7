import express from "express";
import { parseEmail } from "./email.js";
import { escapeHtml, page } from "./html.js";
import { parseSlug } from "./slug.js";
import { latestIssue, subscribe } from "./store.js";

export const app = express().use(express.json());

app.post("/lists/:list/subscribers", async (request, response) => {
  const list = parseSlug(request.params.list);
  const email = parseEmail((request.body as { email?: unknown } | undefined)?.email);
  if (!list || !email) return response.sendStatus(400);
  await subscribe(list, email);
  return response.sendStatus(201);
});

app.get("/lists/:list/latest", async (request, response) => {
  const list = parseSlug(request.params.list);
  const body = list && (await latestIssue(list));
  if (body === undefined) return response.sendStatus(404);
  return response.send(page(escapeHtml(body)));
});
