import { expect, test, vi } from "vitest";

test("the automaton library is needed only when a pattern bears on a sink", async () => {
  // Other test files share their modules, and may have built the automata already.
  vi.resetModules();
  const library = await import("../../src/text/refa.ts");
  const needed = vi.spyOn(library, "refa");
  const { virtualProject } = await import("../harness.ts");
  const findingsIn = (source) => virtualProject({ "a.ts": source }).findings({ only: ["no-raw-sink"] });

  const withoutPattern = `export function go(name = location.hash.slice(1), title = "") {
    if (!name || name === "home") return;
    if (/^a+$/.test(title)) document.title = title.replace(/a/g, "b");
    eval(name.trim().replace("a", "b"));
  }`;
  expect(findingsIn(withoutPattern)).toHaveLength(1);
  expect(needed).not.toHaveBeenCalled();

  expect(findingsIn(`export const go = () => eval(location.hash.replace(/\\D/g, ""));`)).toEqual([]);
  expect(needed).toHaveBeenCalled();
  vi.resetModules();
});
