// Keys as refusals and remedies write them: `boundary[0].conditions[1]`.

type Branch = Record<string, unknown> | undefined;

const stepsOf = (key: string): string[] => key.split(/[.[\]]+/).filter(Boolean);

/** A user's name may be one that every object inherits, such as `constructor`. */
const childOf = (branch: unknown, step: string): unknown =>
  Object.hasOwn(Object(branch), step) ? (branch as Branch)![step] : undefined;

export function valueAt(root: unknown, key: string): unknown {
  return stepsOf(key).reduce(childOf, root);
}

function replaced(branch: unknown, [step, ...rest]: string[], value: unknown): unknown {
  const child = rest.length === 0 ? value : replaced(childOf(branch, step), rest, value);
  if (Array.isArray(branch)) return branch.toSpliced(Number(step), 1, ...(child === undefined ? [] : [child]));
  const copy = { ...(branch as Branch), [step]: child };
  if (child === undefined) delete copy[step];
  return copy;
}

/** A copy that shares whatever is unchanged. An undefined value removes the key or list entry. */
export function withValue<Root>(root: Root, key: string, value: unknown): Root {
  if (value === undefined && valueAt(root, key) === undefined) return root;
  return replaced(root, stepsOf(key), value) as Root;
}
