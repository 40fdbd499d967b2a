import type { Points } from "../core/geometry/points.ts";

/** Cells of one kind, by the numbers of their corners in VTK's order. */
export interface Cells {
  kind: keyof typeof cellKinds;
  corners: ArrayLike<number>;
}

/** A scalar has one component, and a vector two or three. */
export interface PointData {
  name: string;
  components: readonly Float64Array[];
}

const cellKinds = {
  vertex: { code: 1, size: 1 },
  line: { code: 3, size: 2 },
  triangle: { code: 5, size: 3 },
  hexahedron: { code: 12, size: 8 },
};

const lines = (count: number, line: (i: number) => string | number): string =>
  Array.from({ length: count }, (_, i) => `${line(i)}\n`).join("");

function tuples(components: readonly Float64Array[], width: number): string {
  const slots = Array.from({ length: width }, (_, k) => components[k]);
  return lines(components[0].length, (i) => slots.map((slot) => slot?.[i] ?? 0).join(" "));
}

/** A name is one word of ASCII, in which VTK reads %20 as a space. */
function encoded(name: string): string {
  const bytes = new TextEncoder().encode([...name].slice(0, 28).join("") || "unnamed");
  const isPlain = (byte: number): boolean => /[\w.-]/.test(String.fromCharCode(byte));
  return Array.from(bytes, (byte) =>
    isPlain(byte) ? String.fromCharCode(byte) : `%${byte.toString(16).toUpperCase().padStart(2, "0")}`,
  ).join("");
}

/** An unstructured grid in the legacy text format, which ParaView reads. It has no spelling for NaN or infinity. */
export function writeVtk(title: string, points: Points, { kind, corners }: Cells, data: PointData[]): string {
  const { code, size } = cellKinds[kind];
  const count = corners.length / size;
  const cell = (i: number): string => Array.from({ length: size }, (_, k) => corners[i * size + k]).join(" ");
  const arrays = data.map(({ name, components }) =>
    components.length === 1
      ? `SCALARS ${encoded(name)} double 1\nLOOKUP_TABLE default\n${tuples(components, 1)}`
      : `VECTORS ${encoded(name)} double\n${tuples(components, 3)}`,
  );
  return [
    `# vtk DataFile Version 3.0\n${title.replaceAll(/[^ -~]/g, " ").slice(0, 250)}\nASCII\nDATASET UNSTRUCTURED_GRID\n`,
    `POINTS ${points.count} double\n${tuples(points.axes, 3)}`,
    `CELLS ${count} ${count * (size + 1)}\n${lines(count, (i) => `${size} ${cell(i)}`)}`,
    `CELL_TYPES ${count}\n${lines(count, () => code)}`,
    `POINT_DATA ${points.count}\n`,
    ...arrays,
  ].join("");
}
