import {
  chmodSync,
  existsSync,
  readFileSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { messageOf, Refusal } from "./refusal.ts";

/** Replaces a file in one step, so that a reader or a crash never meets half of it. Links and modes are kept. */
export function writeAtomically(path: string, bytes: Buffer): void {
  const isNew = !existsSync(path);
  const target = isNew ? path : realpathSync(path);
  const draft = `${target}.${process.pid}.tmp`;
  try {
    if (!isNew && readFileSync(target).equals(bytes)) return;
    writeFileSync(draft, bytes, { flush: true });
    if (!isNew) chmodSync(draft, statSync(target).mode);
    renameSync(draft, target);
  } catch (error) {
    rmSync(draft, { force: true });
    throw new Refusal(`Cannot write ${path}, so it is left as it was (${messageOf(error)}).`);
  }
}
