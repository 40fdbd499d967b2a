import { readingsOf } from "./cells.ts";
import type { Grid } from "./header.ts";
import { Question, quoted } from "./question.ts";
import type { Row } from "./rows.ts";

type Mark = "point" | "comma";

export interface Numbers {
  /** NaN where a cell is no number. */
  values: Float64Array;
  /** To be asked before the column is used, if some cells have two readings and nothing decides between them. */
  doubt?: Question;
  /** To be said if the column is used. */
  note?: string;
}

interface Survey {
  values: Float64Array;
  /** The marks of the cells that have only one reading. */
  marks: Set<Mark>;
  /** The rows whose cells have two, such as `1,234`. */
  open: number[];
}

function survey(body: Row[], column: number): Survey {
  const found: Survey = { values: new Float64Array(body.length).fill(NaN), marks: new Set(), open: [] };
  body.forEach(({ cells }, row) => {
    const { point, comma } = readingsOf(cells[column] ?? "");
    if (Number.isNaN(point) !== Number.isNaN(comma)) found.marks.add(Number.isNaN(comma) ? "point" : "comma");
    else if (point !== comma && !Number.isNaN(point)) return void found.open.push(row);
    found.values[row] = Number.isNaN(point) ? comma : point;
  });
  return found;
}

/** With no other evidence `1.234` is what it seems, except in files of the kind that spreadsheets in Europe write. */
function customaryMark({ values, open }: Survey, cells: string[], { delimiter }: Grid): Mark | undefined {
  if (cells.some((cell) => cell.includes(","))) return undefined;
  const hasWholeNumbers = values.some((value) => value !== 0 && Math.abs(value) < 1000);
  return delimiter === "semicolon" || (delimiter === "tab" && hasWholeNumbers && open.length > 0) ? undefined : "point";
}

/** The numbers in each numeric column. A cell with two readings follows its column, or else the whole table. */
export function readNumbers(body: Row[], grid: Grid): Map<number, Numbers> {
  const surveys = grid.numeric.map((column) => survey(body, column));
  const tableMarks = new Set(surveys.flatMap(({ marks }) => [...marks]));

  function settle(found: Survey, column: number): Numbers {
    const { values, open } = found;
    if (open.length === 0) return { values };
    const cells = open.map((row) => body[row].cells[column]);
    const marks = found.marks.size > 0 ? found.marks : tableMarks;
    const evident = marks.size === 0 ? customaryMark(found, cells, grid) : marks.size === 1 ? [...marks][0] : undefined;
    const mark = grid.answers.decimal ?? evident;
    const place = (k: number): string => `line ${body[open[k]].line}: ${quoted(cells[k])}`;
    if (!mark) {
      const { point, comma } = readingsOf(cells[0]);
      const doubt = new Question(grid.name, `${place(0)} could be ${point} or ${comma}.`, [
        { label: `It is ${point}`, answers: { decimal: "point" } },
        { label: `It is ${comma}`, answers: { decimal: "comma" } },
      ]);
      return { values, doubt };
    }
    open.forEach((row, k) => (values[row] = readingsOf(cells[k])[mark]));
    const grouped = cells.findIndex((cell) => cell.includes(mark === "point" ? "," : "."));
    if (grouped < 0 || grid.answers.decimal) return { values };
    return {
      values,
      note: `${place(grouped)} was read as ${values[open[grouped]]}, as other cells have a decimal ${mark}.`,
    };
  }

  return new Map(grid.numeric.map((column, k) => [column, settle(surveys[k], column)]));
}
