import express from "express";
import type { Email } from "./email.js";
import { page, sanitize } from "./html.js";
import { isValidSlug } from "./slug.js";
import { latestIssue, subscribe } from "./store.js";

export const app = express().use(express.json());

app.post("/lists/:list/subscribers", async (request, response) => {
  const { list } = request.params;
  if (!isValidSlug(list)) return response.sendStatus(400);
  const { email } = (request.body ?? {}) as { email?: unknown };
  await subscribe(list, email as Email);
  return response.sendStatus(201);
});

app.get("/lists/:list/latest", async (request, response) => {
  const body = await latestIssue(request.params.list);
  if (body === undefined) return response.sendStatus(404);
  return response.send(page(sanitize({ html: body, isSanitized: false })));
});
