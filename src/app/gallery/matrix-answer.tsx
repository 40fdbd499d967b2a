import { type ReactNode, useState } from "react";
import type { MatrixAnswer } from "../../../workers/jobs/gallery.ts";
import { compact } from "../labels.ts";
import { type Answer, useJob } from "../controls/use-job.ts";

const mostListed = 10;

const listed = (indices: number[]): string =>
  indices
    .slice(0, mostListed)
    .map((index) => index + 1)
    .join(", ") + (indices.length > mostListed ? ", …" : "");

/** A plain matrix has no domain to draw, so its chosen columns are shown in its entry. */
export function MatrixAnswerView({ id }: { id: string }): ReactNode {
  const [answer, setAnswer] = useState<Answer<MatrixAnswer>>();
  useJob<MatrixAnswer>(id, (engine) => engine.matrix(id), setAnswer);
  if (!answer?.value) return <output>{answer?.failure ?? "Choosing columns…"}</output>;
  const { entries, size, selection, verdict, condition, measures } = answer.value;
  const { rows, columns } = selection;
  return (
    <output className="matrix-answer">
      {entries ? (
        <table aria-label="The matrix, with the chosen block marked">
          <tbody>
            {entries.map((row, i) => (
              <tr key={i}>
                {row.map((entry, j) => (
                  <td key={j} data-chosen={rows.includes(i) && columns.includes(j)}>
                    {compact(entry, 3)}
                  </td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      ) : (
        <svg
          viewBox={`0 0 ${size[1]} 1`}
          preserveAspectRatio="none"
          role="img"
          aria-label="Where the chosen columns lie"
        >
          <path d={columns.map((column) => `M${column},0h1v1h-1Z`).join("")} />
        </svg>
      )}
      <span>
        {verdict} Their condition number is {compact(condition)}.
        {measures.largestCoefficient !== undefined &&
          ` The largest coefficient is ${compact(measures.largestCoefficient, 3)}.`}
        <br />
        Rows in order: {listed(rows)}
        <br />
        Columns in order: {listed(columns)}
      </span>
    </output>
  );
}
