import type { Modifier, Span, Syntax } from "./compiler.ts";
import type { Kind, Node, NodeOf, SourceFile } from "./nodes.ts";
import { walk } from "./walk.ts";

type CommentReader = (text: string, position: number) => readonly { pos: number; end: number }[] | undefined;

/** What the `typescript` module and TypeScript 7's `typescript/ast` have in common. */
export interface SyntaxModule {
  readonly SyntaxKind: object;
  readonly NodeFlags: { readonly Let: number; readonly Const: number; readonly Using: number };
  tokenToString(kind: number): string | undefined;
  readonly getLeadingCommentRanges: CommentReader;
  readonly getTrailingCommentRanges: CommentReader;
}

// Trees never change, so an index outlives the program: an edit walks only the edited file again.
const indexes = new WeakMap<SourceFile, Map<Kind, Node[]>>();

export function createSyntax(module: SyntaxModule): Syntax {
  const names = kindNames(module.SyntaxKind);
  const kindOf = (node: Node): Kind => names[node.kind] as Kind;
  function is<K extends Kind>(node: Node | undefined, ...kinds: readonly K[]): node is NodeOf<K> {
    if (node === undefined) return false;
    const kind = names[node.kind];
    // Nothing is called more often, and the optimiser needs no array for a counted loop.
    for (let index = 0; index < kinds.length; index++) if (kinds[index] === kind) return true;
    return false;
  }

  function indexOf(file: SourceFile): Map<Kind, Node[]> {
    const known = indexes.get(file);
    if (known) return known;
    const index = new Map<Kind, Node[]>();
    walk(file, (node) => {
      const sameKind = index.get(kindOf(node));
      if (sameKind) sameKind.push(node);
      else index.set(kindOf(node), [node]);
    });
    indexes.set(file, index);
    return index;
  }

  function declarationListOf(node: Node): Node | undefined {
    let current = node;
    while (is(current, "BindingElement", "ObjectBindingPattern", "ArrayBindingPattern")) current = current.parent;
    return is(current, "VariableDeclaration") && is(current.parent, "VariableDeclarationList")
      ? current.parent
      : undefined;
  }

  const spans = (ranges: ReturnType<CommentReader>): Span[] =>
    ranges?.map(({ pos, end }) => ({ start: pos, end })) ?? [];

  return {
    kindOf,
    is,
    nodesOf<K extends Kind>(file: SourceFile, ...kinds: readonly K[]): readonly NodeOf<K>[] {
      const index = indexOf(file);
      const groups = kinds.map((kind) => (index.get(kind) ?? []) as NodeOf<K>[]);
      return groups.length === 1 ? (groups[0] ?? []) : ([] as NodeOf<K>[]).concat(...groups);
    },
    operatorOf(node): string {
      if (is(node, "BinaryExpression")) return module.tokenToString(node.operatorToken.kind) ?? "";
      return module.tokenToString(is(node, "HeritageClause") ? node.token : node.operator) ?? "";
    },
    hasModifier(node: Node, modifier: Modifier): boolean {
      const { modifiers } = (declarationListOf(node)?.parent ?? node) as { modifiers?: readonly Node[] };
      return modifiers?.some((token) => module.tokenToString(token.kind) === modifier) ?? false;
    },
    hasQuestionMark(node: Node): boolean {
      const { questionToken, postfixToken } = node as { questionToken?: Node; postfixToken?: Node };
      const token = questionToken ?? postfixToken;
      return token !== undefined && module.tokenToString(token.kind) === "?";
    },
    variableKindOf(node: Node): "const" | "let" | "var" | undefined {
      const list = declarationListOf(node);
      if (!list) return undefined;
      if (list.flags & (module.NodeFlags.Const | module.NodeFlags.Using)) return "const";
      return list.flags & module.NodeFlags.Let ? "let" : "var";
    },
    commentsBefore: (file, position) => spans(module.getLeadingCommentRanges(file.text, position)),
    commentsAfter: (file, position) => spans(module.getTrailingCommentRanges(file.text, position)),
  };
}

/** The enum's reverse mapping is no use: range markers such as `FirstStatement` overwrite the real names. */
function kindNames(syntaxKind: object): string[] {
  const names: string[] = [];
  for (const [name, value] of Object.entries(syntaxKind)) {
    if (typeof value === "number" && !/^(?:First|Last)[A-Z]/.test(name)) names[value] ??= name;
  }
  return names;
}
