const perLine = 4;

/** Python reads JSON's strings, once they are ASCII, except that it would not join the halves of a surrogate pair. */
export function pythonString(text: string): string {
  return JSON.stringify(text).replaceAll(
    /[^ -~]/gu,
    (sign) => `\\U${sign.codePointAt(0)!.toString(16).padStart(8, "0")}`,
  );
}

export function pythonVector(values: ArrayLike<number>): string {
  const list = Array.from(values);
  if (list.length <= perLine) return `np.array([${list.join(", ")}])`;
  const starts = Array.from({ length: Math.ceil(list.length / perLine) }, (_, k) => k * perLine);
  return `np.array([\n${starts.map((start) => `    ${list.slice(start, start + perLine).join(", ")},\n`).join("")}])`;
}

export function pythonRows(rows: readonly (readonly number[])[]): string {
  return `np.array([\n${rows.map((row) => `    [${row.join(", ")}],\n`).join("")}], dtype=float)`;
}
