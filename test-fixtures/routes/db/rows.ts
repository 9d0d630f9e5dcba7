import { storedEmail } from "../domain/email";
import type { Cents } from "../domain/types";

export const read = (text: string, n: number) => [storedEmail(text), n as Cents]; // ok
