import { Delaunay } from "d3-delaunay";
import { boundsOf, extentsOf, toPoints } from "../../src/core/geometry/points.ts";
import { signedArea } from "../../src/core/geometry/primitives.ts";
import { Refusal } from "../../src/core/refusal.ts";
import type { DataSpec, DomainSpec } from "../../src/core/scene/schema.ts";
import {
  type Answers,
  type Choice,
  chooseColumns,
  describeSkipped,
  numericColumns,
  type Option,
  Question,
  readTable,
  tableData,
} from "../../src/io/table/index.ts";

export interface TableRequest {
  name: string;
  content: Uint8Array | string;
  answers: Answers;
  choice?: Choice;
}

/** As far as reading got. It has `data` or a `complaint`, or neither if columns are still to be chosen. */
export interface TableReading {
  preview?: { names: string[]; numeric: number[]; rows: string[][] };
  choice?: Choice;
  data?: DataSpec;
  domain?: DomainSpec;
  /** Skipped rows and assumptions, in sentences. */
  remarks: string[];
  /** A question, if it has options. */
  complaint?: { reason: string; options: Option[] };
}

const mostCorners = 200;

/** The convex hull of points in a plane. Beyond it an interpolant only extrapolates, and would swamp the picture. */
function hullOf(points: number[][]): DomainSpec | undefined {
  if (points[0].length !== 2 || points.length < 3) return undefined;
  const corners = Array.from(Delaunay.from(points as [number, number][]).hull, (index) => points[index]);
  const [width, height] = extentsOf(boundsOf(toPoints(corners, 2)));
  const filled = Math.abs(signedArea(corners)) / (width * height);
  return corners.length <= mostCorners && filled > 0.05 && filled < 0.95
    ? { type: "polygon", vertices: corners }
    : undefined;
}

export function readingOf({ name, content, answers, choice }: TableRequest): TableReading {
  const reading: TableReading = { remarks: [] };
  try {
    const table = readTable(content, { name, answers });
    reading.preview = {
      names: table.columns.map((column) => column.name),
      numeric: numericColumns(table),
      rows: table.rows.slice(0, 5).map(({ cells }) => cells),
    };
    reading.choice = choice ?? chooseColumns(table);
    if (!reading.choice) return reading;
    const { data, skipped, notes } = tableData(table, reading.choice);
    return { ...reading, data, domain: hullOf(data.points), remarks: [...describeSkipped(skipped), ...notes] };
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    return { ...reading, complaint: { reason: error.reason, options: error instanceof Question ? error.options : [] } };
  }
}
