import { listOf } from "../../config/catalogue-format.ts";
import { SQL_SINKS } from "./sql.ts";

/** What these modules return is stored or fetched text: raw, but not the text that it was looked up by. */
export const STORES: readonly string[] = [
  ...SQL_SINKS.flatMap(({ module }) => listOf(module)).filter((module) => module !== "*"),
  ...["mongodb", "mongoose", "redis", "@redis/client", "ioredis"],
  ...["node:fs", "fs-extra", "node:child_process", "execa", "axios", "@nestjs/axios", "got", "ky", "stripe"],
];
