import js from "@eslint/js";
import eslintPlugin from "eslint-plugin-eslint-plugin";
import { defineConfig, globalIgnores } from "eslint/config";
import parseonce from "parseonce/eslint";
import tseslint from "typescript-eslint";

export default defineConfig(
  // The faulty example exists to be reported.
  globalIgnores(["dist", "test-fixtures", "examples/before"]),
  js.configs.recommended,
  tseslint.configs.recommended,
  { rules: { "no-undef": "off", "@typescript-eslint/no-unused-vars": ["error", { ignoreRestSiblings: true }] } },
  {
    files: ["packages/*/src/**/*.ts", "examples/after/**/*.ts"],
    extends: [tseslint.configs.recommendedTypeCheckedOnly, parseonce.configs.recommended],
    languageOptions: { parserOptions: { projectService: true, tsconfigRootDir: import.meta.dirname } },
    rules: {
      "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }],
      "@typescript-eslint/no-non-null-assertion": "error",
    },
  },
  { files: ["packages/eslint-plugin/src/**/*.ts"], extends: [eslintPlugin.configs.recommended] },
);
