import type { Node } from "./nodes.ts";

/** Visits `root` and all below it in source order; `"skip"` leaves out a node's children. Safe at any depth. */
export function walk(root: Node, visit: (node: Node) => "skip" | undefined | void): void {
  const pending: Node[] = [root];
  const children: Node[] = [];
  const collect = (child: Node): void => void children.push(child);
  for (let node = pending.pop(); node; node = pending.pop()) {
    if (visit(node) === "skip") continue;
    node.forEachChild(collect);
    for (let child = children.pop(); child; child = children.pop()) pending.push(child);
  }
}
