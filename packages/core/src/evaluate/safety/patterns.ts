import type { AST } from "@eslint-community/regexpp";
import { isCharacterNode, type CharacterNode, type Pattern } from "../regex/pattern.ts";
import {
  ANY_TEXT,
  ASCII,
  both,
  charactersOf,
  either,
  EMPTY_TEXT,
  joined,
  madeOf,
  NON_ASCII,
  notIncluding,
  notStartingWith,
  without,
  type Characters,
  type Shape,
} from "./shape.ts";

type Share = "none" | "some" | "all";

const MOST_NESTING = 50;
const LINE_ENDS = charactersOf("\n\r") | NON_ASCII;

/** The shape of the whole of any text in which a pattern finds a match. */
export function shapeMatching(pattern: Pattern): Shape {
  // With `m`, the anchors hold at every line.
  if (pattern.has("m")) return ANY_TEXT;

  /** An end is open while nothing has pinned it to the end of the text. */
  const ofChoice = (
    parent: AST.Alternative["parent"],
    isStartOpen: boolean,
    isEndOpen: boolean,
    depth: number,
  ): Shape =>
    depth > MOST_NESTING
      ? ANY_TEXT
      : either(parent.alternatives.map(({ elements }) => ofSequence(elements, isStartOpen, isEndOpen, depth + 1)));

  function ofSequence(
    elements: readonly AST.Element[],
    mayStartOpen: boolean,
    mayEndOpen: boolean,
    depth: number,
  ): Shape {
    const consuming = elements.filter(({ type }) => type !== "Assertion");
    const [first, last] = [consuming[0], consuming.at(-1)];
    const leading = first ? elements.slice(0, elements.indexOf(first)) : elements;
    const trailing = last ? elements.slice(elements.indexOf(last) + 1) : elements;
    const isPinned = leading.some(({ raw }) => raw === "^");
    const [isStartOpen, isEndOpen] = [
      mayStartOpen && !isPinned,
      mayEndOpen && !trailing.some(({ raw }) => raw === "$"),
    ];
    if (!first) return isStartOpen || isEndOpen ? ANY_TEXT : EMPTY_TEXT;
    const shape = joined(
      consuming.map((element) =>
        ofElement(element, isStartOpen && element === first, isEndOpen && element === last, depth),
      ),
    );
    return isPinned && depth === 1
      ? both(shape, ...leading.map((assertion) => excludedBy(pattern, assertion, shape)))
      : shape;
  }

  function ofElement(node: AST.Element, isStartOpen: boolean, isEndOpen: boolean, depth: number): Shape {
    if (node.type === "Group" || node.type === "CapturingGroup") return ofChoice(node, isStartOpen, isEndOpen, depth);
    if (isStartOpen || isEndOpen) return ANY_TEXT;
    if (isCharacterNode(node))
      return { ...madeOf(charactersIn(pattern, node, "some")), mayBeEmpty: false, mayHaveTwoDots: false };
    if (node.type !== "Quantifier") return node.type === "Assertion" ? EMPTY_TEXT : ANY_TEXT;
    const once = ofElement(node.element, false, false, depth);
    return either([once, ...(node.min === 0 ? [EMPTY_TEXT] : []), ...(node.max > 1 ? [joined([once, once])] : [])]);
  }

  return ofChoice(pattern.tree, true, true, 0);
}

/** What a lookahead such as `(?!-)` or `(?!.*\.\.)` at the start of the text rules out. */
function excludedBy(pattern: Pattern, assertion: AST.Element, shape: Shape): Shape {
  if (assertion.type !== "Assertion" || assertion.kind !== "lookahead" || !assertion.negate) return ANY_TEXT;
  const exclusions = assertion.alternatives.map(({ elements: [head, ...rest] }) => {
    if (head && isCharacterNode(head) && rest.length === 0) return notStartingWith(charactersIn(pattern, head, "all"));
    const skipsAll = head?.raw === ".*" && (pattern.has("s") || !(shape.characters & LINE_ENDS));
    return skipsAll ? lacking(pattern, rest) : ANY_TEXT;
  });
  return both(...exclusions);
}

/** The shape of any text in which a pattern finds no match. */
export function shapeNotMatching(pattern: Pattern): Shape {
  return both(...pattern.tree.alternatives.map(({ elements }) => lacking(pattern, elements)));
}

function lacking(pattern: Pattern, elements: readonly AST.Element[]): Shape {
  if (/^(?:\\\.\\\.|\\\.\{2,?\})$/.test(elements.map(({ raw }) => raw).join(""))) return notIncluding("..");
  const isAtStart = elements[0]?.raw === "^";
  const [only, ...others] = isAtStart ? elements.slice(1) : elements;
  const node = only?.type === "Quantifier" && only.min === 1 ? only.element : only;
  if (!node || others.length > 0 || !isCharacterNode(node)) return ANY_TEXT;
  return (isAtStart ? notStartingWith : without)(charactersIn(pattern, node, "all"));
}

/** The characters that are gone once every match of a pattern is replaced. */
export function charactersRemovedBy(pattern: Pattern): Characters {
  // An alternative that matches nothing at all would take a character's turn.
  const isSimple = pattern.tree.alternatives.length === 1;
  return isSimple && pattern.has("g") ? ANY_TEXT.characters & ~shapeNotMatching(pattern).characters : 0n;
}

/** The bit for what is not ASCII is set when the node matches `some`, or `all`, of that. */
function charactersIn(pattern: Pattern, node: CharacterNode, needed: "some" | "all"): Characters {
  const share = shareOfNonAscii(node);
  const ascii = charactersOf(ASCII.filter((character) => pattern.admits(node, character)).join(""));
  return share === "all" || share === needed ? ascii | NON_ASCII : ascii;
}

/** The two letters that the flags `iu` fold into ASCII are as harmless as `s` and `k`, and are counted as those. */
function shareOfNonAscii(node: AST.Node): Share {
  switch (node.type) {
    case "Character":
      return node.value < ASCII.length ? "none" : "some";
    case "CharacterClassRange":
      return shareOfNonAscii(node.max);
    case "CharacterSet":
      return node.kind === "digit" || node.kind === "word" ? (node.negate ? "all" : "none") : "some";
    case "CharacterClass": {
      const shares = node.elements.map(shareOfNonAscii);
      if (shares.includes("all")) return node.negate ? "none" : "all";
      return shares.includes("some") ? "some" : node.negate ? "all" : "none";
    }
    default:
      return "some";
  }
}
