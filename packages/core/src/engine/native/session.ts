import type * as Sync from "@typescript/native/sync";
import type { Node } from "../nodes.ts";
import type { SyntaxModule } from "../syntax.ts";

/** What a host loads from TypeScript 7, and the project that it has opened. */
export interface NativeSession {
  /** The module `typescript/sync`. */
  readonly sync: Pick<typeof Sync, "ObjectFlags" | "SymbolFlags" | "TypeFlags" | "TypePredicateKind">;
  /** The module `typescript/ast`. */
  readonly ast: SyntaxModule;
  readonly api: Sync.API;
  readonly project: Sync.Project;
  /**
   * The text of a file in `node_modules`, so that a search need not fetch the trees of all typings. It must be the text
   * that the compiler was given. The project's own text always comes from the compiler.
   */
  readonly readFile?: (fileName: string) => string;
}

type NativeNode = Parameters<Sync.Checker["getResolvedSignature"]>[0];
type NativeExpression = Parameters<Sync.Checker["getContextualType"]>[0];

// The two engines' trees mirror each other wherever the core looks.
export const toNative = (node: Node): NativeExpression => node as unknown as NativeExpression;
export const fromNative = (node: NativeNode | undefined): Node | undefined => node as unknown as Node | undefined;
