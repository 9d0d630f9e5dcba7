import type { Target } from "../config/catalogue-format.ts";

const LODASH = ["lodash", "lodash-es", "es-toolkit", "underscore"];
const TIMING = ["debounce", "throttle", "memoize", "once"];

/**
 * Functions that return a function which takes the same arguments as their own first argument. A wrapper of the
 * project's own is known by its body.
 */
export const WRAPPERS: readonly Target[] = [
  { module: "node:util", name: ["promisify", "deprecate"] },
  { module: "bluebird", name: "promisify" },
  { module: ["react", "preact"], name: ["useCallback", "memo", "forwardRef", "cache"] },
  { module: "next", name: "unstable_cache" },
  { module: [...LODASH, "ramda", "remeda", "perfect-debounce"], name: TIMING },
  {
    module: LODASH.flatMap((module) => TIMING.flatMap((name) => [`${module}/${name}`, `${module}.${name}`])),
    name: "default",
  },
  {
    module: [
      ...["pify", "debounce", "throttleit", "once", "onetime", "p-debounce", "p-memoize"],
      ...["memoize", "memoizee", "memoize-one", "fast-memoize", "micro-memoize", "moize", "mem"],
    ],
    name: "default",
  },
];
