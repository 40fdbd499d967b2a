import { Refusal } from "../../core/refusal.ts";
import { plural } from "../../core/words.ts";
import { isMissing, isNumber, isQuantity, isWord } from "./cells.ts";
import { countIn, type Grid, type Heading, namesColumns } from "./header.ts";
import { Question, quoted } from "./question.ts";
import type { Row, Skipped } from "./rows.ts";

const summaryLabel =
  /^((grand |sub)?totals?|sum(me|a)?|gesamt|mean|average|avg|mittelwert|moyenne|median|min(imum)?|max(imum)?|count|std?\.? ?(dev)?|sd):?$/i;

export const skipBadRows = { label: "Leave out such rows", answers: { badRows: "skip" } } as const;

/** The rows of data, and why each other row below the header is not one. */
export function findBody(grid: Grid, { header, start }: Heading): { body: Row[]; skipped: Skipped[] } {
  const { answers, name, numeric, rows } = grid;
  const width = Math.max(grid.width, header?.cells.length ?? 0);
  const label = (row: Row): string | undefined => row.cells.find(Boolean);
  const hasNumbers = (row: Row): boolean => countIn(row, numeric, isQuantity) > 0;
  const isFootnote = (row: Row): boolean => row.cells.length !== grid.width && numeric[0] === 0 && isWord(row.cells[0]);
  let end = rows.length;
  for (; end > start + 1; end--) {
    const row = rows[end - 1];
    if (hasNumbers(row) && !isFootnote(row) && !summaryLabel.test(label(row) ?? "")) break;
  }

  const body: Row[] = [];
  const skipped: Skipped[] = [];
  for (let i = start; i < rows.length; i++) {
    const row = rows[i];
    const { cells, line, text } = row;
    const size = `${plural(cells.length, "cell")} where the others have ${grid.width}`;
    if (i >= end && !cells.every(isMissing)) {
      skipped.push({ line, reason: "a summary or note below the data" });
    } else if (!hasNumbers(row)) {
      if (numeric.length > 1 && namesColumns(row, grid) && cells.join() !== header?.cells.join())
        throw new Refusal(name, `line ${line}: ${quoted(text)} seems to start a second table. Keep one table a file.`);
      skipped.push({ line, reason: "no numbers" });
    } else if (cells.slice(width).some(isNumber)) {
      if (!answers.badRows) throw new Question(name, `line ${line}: ${quoted(text)} has ${size}.`, [skipBadRows]);
      skipped.push({ line, reason: size });
    } else if (cells.length < grid.width && cells.length <= numeric.at(-1)!) {
      // Any of its cells may be the one that is lacking.
      skipped.push({ line, reason: size });
    } else {
      body.push(row);
    }
  }
  return { body, skipped };
}
