// @ts-nocheck
import { send } from "./domain/types";

export const notify = (text: string) => send(text); // expect: no-forged-nominal
