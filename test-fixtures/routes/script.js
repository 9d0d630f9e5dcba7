// @ts-check
import { send } from "./domain/types";

/** @param {string} text */
export function forged(text) {
  /** @type {import("./domain/email").Email} */
  const email = JSON.parse(text); // expect: no-forged-nominal
  send(/** @type {any} */ (text)); // expect: no-forged-nominal
  send(/** @type {import("./domain/email").Email} */ (email)); // ok
}
