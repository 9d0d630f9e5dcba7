import { Param, type PipeTransform } from "@nestjs/common";
import type { Request, RequestHandler } from "express";
import { parseEmail, type Email } from "./domain/email";

export const typed: RequestHandler<{ to: Email }> = (req) => req.params.to; // expect: no-forged-nominal
export const parsed = (req: Request<{ to: Email }>) => parseEmail(req.params.to); // ok

class EmailPipe implements PipeTransform {
  transform(text: string) {
    return parseEmail(text);
  }
}

export class Mailboxes {
  show(
    @Param("to") to: Email, // expect: no-forged-nominal
    @Param("cc", EmailPipe) cc: Email, // ok
  ) {
    return [to, cc];
  }
}
