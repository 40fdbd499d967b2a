const longList = 40;
const listNumbers = new WeakMap<object, number>();
let listCount = 0;

export function numberOf(list: object): number {
  if (!listNumbers.has(list)) listNumbers.set(list, ++listCount);
  return listNumbers.get(list)!;
}

/** JSON with sorted keys. A long list stands for itself by a number, as scenes share what they have not changed. */
export function keyOf(value: unknown): string {
  return JSON.stringify(value, (_, part: unknown) => {
    if (typeof part !== "object" || !part) return part;
    if (!Array.isArray(part)) return Object.fromEntries(Object.entries(part).sort(([a], [b]) => (a < b ? -1 : 1)));
    return part.length < longList ? part : `set ${numberOf(part)}`;
  });
}
