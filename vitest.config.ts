import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";

export default defineConfig({
  resolve: { alias: { "@parseonce/core": fileURLToPath(new URL("packages/core/src/index.ts", import.meta.url)) } },
  test: {
    // Tests build real programs, and the first typed case in a file pays for all the typings.
    testTimeout: 300_000,
    hookTimeout: 600_000,
    maxWorkers: "100%",
    projects: [
      // Without isolation, files share the loaded compiler and the parsed typings.
      { extends: true, test: { name: "source", isolate: false, include: ["packages/*/test/**/*.test.ts"] } },
      { extends: true, test: { name: "packed", include: ["test/*.test.ts"], globalSetup: "test/support/setup.ts" } },
    ],
  },
});
