import { Button, Checkbox, Progress } from "@mantine/core";
import { IconCircleCheck, IconCircleX, IconEqual } from "@tabler/icons-react";
import { Fragment, type ReactNode, useState } from "react";
import { boundText, figureText, standingOf } from "../../gallery/judge.ts";
import type { Case, Paper, VerifiedFigure } from "../../gallery/types.ts";
import { writeLatex } from "../../io/latex.ts";
import { type Answer, useJob } from "../controls/use-job.ts";
import { download } from "../files/download.ts";

const headings = ["Quantity", "Published", "Computed just now", "Independent check", "Accepted", "Standing"];

function Standing({ figure }: { figure: VerifiedFigure }): ReactNode {
  const [tone, Icon] = figure.reproducesPaper
    ? ["good", IconCircleCheck]
    : figure.met
      ? ["plain", IconEqual]
      : ["bad", IconCircleX];
  return (
    <span className="standing" data-tone={tone}>
      <Icon size={16} /> {standingOf(figure)}
    </span>
  );
}

function Note({ label, children }: { label: string; children?: string }): ReactNode {
  if (!children) return null;
  return (
    <tr className="note">
      <td colSpan={headings.length}>
        <b>{label}:</b> {children}
      </td>
    </tr>
  );
}

interface CaseProps {
  of: Case;
  answer?: Answer<VerifiedFigure[]>;
  /** What stands in for a value that has not been computed. */
  pending: string;
  /** Cases in a row often share a note, which is then given once. */
  repeatsNote: boolean;
}

function CaseRows({ of, answer, pending, repeatsNote }: CaseProps): ReactNode {
  return (
    <tbody>
      <tr>
        <th colSpan={headings.length} scope="rowgroup" className="case">
          {of.setting} <code className="faint">{of.example}</code>
        </th>
      </tr>
      {of.figures.map(({ quantity, published, reference, accept, note }, k) => {
        const figure = answer?.value?.[k];
        return (
          <Fragment key={k}>
            <tr>
              <td>{quantity}</td>
              <td>{published === undefined ? <span className="faint">none</span> : figureText(published, accept)}</td>
              <td>
                {figure ? (
                  <b>{figureText(figure.computed, accept)}</b>
                ) : (
                  <span className="faint">{answer ? "failed" : pending}</span>
                )}
              </td>
              <td>{figureText(reference, accept)}</td>
              <td>{boundText(accept)}</td>
              <td>{figure && <Standing figure={figure} />}</td>
            </tr>
            <Note label="Note">{note}</Note>
            <Note label="Diagnosis">{figure?.diagnosis}</Note>
          </Fragment>
        );
      })}
      <Note label="Note">{of.note && repeatsNote ? "As for the setting above." : of.note}</Note>
      <Note label="Not computed">{answer?.failure}</Note>
    </tbody>
  );
}

function tallyOf(figures: VerifiedFigure[], total: number): string {
  const count = (test: (figure: VerifiedFigure) => boolean): number => figures.filter(test).length;
  const counts = {
    "Reproduce the paper": count(({ reproducesPaper }) => reproducesPaper),
    "Independent check only": count(({ met, reproducesPaper }) => met && !reproducesPaper),
    "Not met": count(({ met }) => !met),
    "Not computed": total - figures.length,
  };
  return Object.entries(counts)
    .filter(([name, value]) => value > 0 || name !== "Not computed")
    .map(([name, value]) => `${name}: ${value}.`)
    .join(" ");
}

function saveLatex({ id, title, citation = title }: Paper, figures: VerifiedFigure[]): void {
  const rows = figures.map((figure) => {
    const { published, computed, reference, accept } = figure;
    const numbers = [published, computed, reference].map((value) => (value === null ? "" : figureText(value, accept)));
    return [figure.case, figure.quantity, ...numbers, boundText(accept), standingOf(figure)];
  });
  const header = ["Setting", ...headings.with(2, "Computed")];
  download(`${id}.tex`, writeLatex(header, rows, { caption: citation }), "application/x-tex");
}

/** A paper's figures, computed one case after another for as long as the table is on show. */
export function FigureTable({ paper }: { paper: Paper }): ReactNode {
  const { id, cases } = paper;
  const [answers, setAnswers] = useState<Record<number, Answer<VerifiedFigure[]>>>({});
  const [isCancelled, setCancelled] = useState(false);
  const [withSlow, setWithSlow] = useState(false);
  const wanted = [...cases.keys()].filter((k) => withSlow || !cases[k].slow);
  const waiting = wanted.filter((k) => !answers[k]);
  const next = isCancelled ? undefined : waiting.at(0);
  useJob<VerifiedFigure[]>(
    next?.toString(),
    (engine) => engine.figures(id, next!),
    (answer) => setAnswers((known) => ({ ...known, [next!]: answer })),
  );
  const figures = Object.values(answers).flatMap(({ value = [] }) => value);
  const total = cases.reduce((sum, of) => sum + of.figures.length, 0);
  return (
    <>
      <div className="gallery-actions figure-tools">
        <span data-testid="tally">{tallyOf(figures, total)}</span>
        {cases.some(({ slow }) => slow) && (
          <Checkbox
            label="Include the slow ones"
            checked={withSlow}
            onChange={({ target }) => setWithSlow(target.checked)}
          />
        )}
        {waiting.length > 0 && (
          <>
            <Progress w={90} aria-label="Settings computed" value={100 * (1 - waiting.length / wanted.length)} />
            <Button size="compact-sm" variant="default" onClick={() => setCancelled(!isCancelled)}>
              {isCancelled ? "Continue" : "Cancel"}
            </Button>
          </>
        )}
        <Button
          size="compact-sm"
          variant="default"
          disabled={figures.length === 0}
          onClick={() => saveLatex(paper, figures)}
        >
          Save as LaTeX
        </Button>
      </div>
      <div className="figure-scroll" tabIndex={0} role="group" aria-label="Published and computed figures">
        <table className="numbers">
          <thead>
            <tr>
              {headings.map((heading) => (
                <th key={heading} scope="col">
                  {heading}
                </th>
              ))}
            </tr>
          </thead>
          {cases.map((of, k) => (
            <CaseRows
              key={k}
              of={of}
              answer={answers[k]}
              pending={
                k === next
                  ? "computing…"
                  : !wanted.includes(k)
                    ? "slow, left out"
                    : isCancelled
                      ? "cancelled"
                      : "waiting"
              }
              repeatsNote={of.note === cases[k - 1]?.note}
            />
          ))}
        </table>
      </div>
    </>
  );
}
