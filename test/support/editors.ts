import { createInterface } from "node:readline";
import { pathToFileURL } from "node:url";
import { createMessageConnection, StreamMessageReader, StreamMessageWriter } from "vscode-jsonrpc/node";
import { onTestFinished } from "vitest";
import { inbox } from "./processes.ts";

/** Applies edits whose places count lines and columns from 0. */
function applyEdits(text, edits) {
  const lines = text.split(/(?<=\n)/);
  const offset = ({ line, character }) => lines.slice(0, line).join("").length + character;
  return edits
    .map(({ range, newText }) => ({ start: offset(range.start), end: offset(range.end), newText }))
    .sort((a, b) => a.start - b.start)
    .reduceRight((result, { start, end, newText }) => result.slice(0, start) + newText + result.slice(end), text);
}

export function tsserver(project, ...args) {
  const child = project.start("tsserver", "--disableAutomaticTypingAcquisition", ...args);
  const messages = inbox();
  createInterface(child.stdout).on("line", (line) => {
    if (line.startsWith("{")) messages.put(JSON.parse(line));
    else if (!/^(Content-Length: \d+)?$/.test(line)) messages.fail(new Error(`tsserver printed: ${line}`));
  });
  child.on("exit", () => messages.fail(new Error("tsserver exited")));

  let sequence = 0;
  async function request(command, parameters) {
    const seq = ++sequence;
    child.stdin.write(`${JSON.stringify({ seq, type: "request", command, arguments: parameters })}\n`);
    const response = await messages.take((message) => message.request_seq === seq);
    if (!response.success) throw new Error(response.message);
    return response.body;
  }

  const fromZero = ({ line, offset }) => ({ line: line - 1, character: offset - 1 });
  return {
    request,
    /** Opens a file, or replaces its text without saving it. */
    open: (name, text) => request("updateOpen", { openFiles: [{ file: project.path(name), fileContent: text }] }),
    diagnostics: (name) => request("semanticDiagnosticsSync", { file: project.path(name) }),
    /** Makes a change on disk, and waits until the server tells the editor to ask again. */
    async afterSaving(files) {
      messages.clear();
      project.write(files);
      await messages.take(({ event }) => event === "projectsUpdatedInBackground");
    },
    async fixedTexts(name, text, { start, end, code }) {
      const span = { startLine: start.line, startOffset: start.offset, endLine: end.line, endOffset: end.offset };
      const fixes = await request("getCodeFixes", { file: project.path(name), ...span, errorCodes: [code] });
      return fixes.map(({ changes: [{ textChanges }] }) =>
        applyEdits(
          text,
          textChanges.map(({ start, end, newText }) => ({
            range: { start: fromZero(start), end: fromZero(end) },
            newText,
          })),
        ),
      );
    },
  };
}

export async function languageServer(project) {
  const child = project.start("typescript-language-server", "--stdio");
  const connection = createMessageConnection(
    new StreamMessageReader(child.stdout),
    new StreamMessageWriter(child.stdin),
  );
  const published = inbox();
  connection.onNotification("textDocument/publishDiagnostics", published.put);
  connection.onRequest(() => null);
  child.on("exit", () => published.fail(new Error("The language server exited")));
  connection.listen();
  // This ends its tsserver too.
  onTestFinished(() => connection.sendRequest("shutdown").finally(() => connection.dispose()));

  const uriOf = (name) => pathToFileURL(project.path(name)).href;
  await connection.sendRequest("initialize", {
    processId: process.pid,
    rootUri: pathToFileURL(project.home).href,
    initializationOptions: { disableAutomaticTypingAcquisition: true },
    capabilities: { textDocument: { publishDiagnostics: { relatedInformation: true }, codeAction: {} } },
  });
  await connection.sendNotification("initialized", {});

  const versions = new Map();
  return {
    /** Opens a file, or replaces its text without saving it. */
    open(name, text) {
      published.clear();
      const textDocument = { uri: uriOf(name), version: (versions.get(name) ?? 0) + 1 };
      versions.set(name, textDocument.version);
      return textDocument.version === 1
        ? connection.sendNotification("textDocument/didOpen", {
            textDocument: { ...textDocument, languageId: "typescript", text },
          })
        : connection.sendNotification("textDocument/didChange", { textDocument, contentChanges: [{ text }] });
    },
    /** Waits until the server publishes this many diagnostics for a file. */
    async shows(name, count) {
      return (await published.take(({ uri, diagnostics }) => uri === uriOf(name) && diagnostics.length === count))
        .diagnostics;
    },
    async fixedTexts(name, text, diagnostic) {
      const actions = await connection.sendRequest("textDocument/codeAction", {
        textDocument: { uri: uriOf(name) },
        range: diagnostic.range,
        context: { diagnostics: [diagnostic], only: ["quickfix"] },
      });
      return actions.map(({ edit }) => applyEdits(text, edit.documentChanges?.[0].edits ?? edit.changes[uriOf(name)]));
    },
  };
}
