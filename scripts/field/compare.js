/**
 * Pairs the findings of two runs on the same code by rule and span. A pair has changed when its message differs, or
 * its fingerprint, which would break a baseline.
 */
export function compareFindings(before, after) {
  const placeOf = ({ file, line, column, endLine, endColumn, rule }) =>
    JSON.stringify([file, line, column, endLine, endColumn, rule]);
  // Several findings can share a place, so those that say the same pair up first.
  const worded = pairUp(before, after, (finding) => placeOf(finding) + finding.message);
  const reworded = pairUp(worded.went, worded.came, placeOf);
  const renamed = worded.pairs.filter((pair) => pair.before.fingerprint !== pair.after.fingerprint);
  return { came: reworded.came, went: reworded.went, changed: [...reworded.pairs, ...renamed] };
}

function pairUp(before, after, keyOf) {
  const waiting = new Map();
  for (const finding of before) waiting.set(keyOf(finding), [...(waiting.get(keyOf(finding)) ?? []), finding]);
  const [pairs, came] = [[], []];
  for (const finding of after) {
    const earlier = waiting.get(keyOf(finding))?.shift();
    if (earlier) pairs.push({ before: earlier, after: finding });
    else came.push(finding);
  }
  return { pairs, came, went: [...waiting.values()].flat() };
}
