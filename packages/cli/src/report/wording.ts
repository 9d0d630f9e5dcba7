const LONGEST_LIST = 3;

export function counted(count: number, one: string, many = `${one}s`): string {
  return `${count} ${count === 1 ? one : many}`;
}

export function someOf(names: readonly string[]): string {
  const rest = names.length - LONGEST_LIST;
  return names.slice(0, LONGEST_LIST).join(", ") + (rest > 0 ? ` and ${rest} more` : "");
}
