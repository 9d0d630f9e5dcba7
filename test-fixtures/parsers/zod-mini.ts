import * as z from "zod/mini";

export const Name = z.string().check(z.trim(), z.minLength(2), z.maxLength(8)).brand<"MiniName">();
export const Port = z.int().check(z.gte(1), z.lte(65535)).brand<"MiniPort">();
