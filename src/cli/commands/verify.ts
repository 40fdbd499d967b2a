import type { Command } from "commander";
import { run } from "../../core/scene/solve.ts";
import { plural } from "../../core/words.ts";
import { boundText, figureText, standingOf } from "../../gallery/judge.ts";
import type { VerifiedFigure } from "../../gallery/types.ts";
import { verify } from "../../gallery/verify.ts";
import { aligned } from "../columns.ts";
import { withProgress } from "../progress.ts";
import { print, printJson } from "../terminal.ts";

function reportOf(figures: VerifiedFigure[]): string[] {
  const remarksOn = ({ note, diagnosis }: VerifiedFigure): string[] => [note ?? [], diagnosis ?? []].flat();
  const remarks = [...new Set(figures.flatMap(remarksOn))];
  const [heading, ...rows] = aligned([
    ["quantity", "published", "reference", "computed", "accept", ""],
    ...figures.map((figure) => {
      const { quantity, published, reference, computed, accept } = figure;
      const numbers = [published, reference, computed].map((value) =>
        value === null ? "-" : figureText(value, accept),
      );
      const marks = remarksOn(figure).map((remark) => ` [${remarks.indexOf(remark) + 1}]`);
      return [quantity, ...numbers, boundText(accept), standingOf(figure) + marks.join("")];
    }),
  ]);
  const [met, reproduced] = (["met", "reproducesPaper"] as const).map(
    (key) => figures.filter((figure) => figure[key]).length,
  );
  return [
    `  ${heading}`,
    ...figures.flatMap((figure, k) => [...(figure.case === figures[k - 1]?.case ? [] : [figure.case]), `  ${rows[k]}`]),
    ...(remarks.length > 0 ? ["", ...remarks.map((remark, k) => `[${k + 1}] ${remark}`)] : []),
    "",
    `Met ${met} of ${plural(figures.length, "figure")}: ${reproduced} as in the paper, ${met - reproduced} by an independent check only.`,
  ];
}

export function addVerify(program: Command): void {
  program
    .command("verify")
    .description("recompute the papers' figures; the exit code is 1 if one is not met")
    .argument("[PAPER]", "first author and year, such as ling2016 (default: all)")
    .option("--slow", "include the figures that take minutes")
    .option("--json", "print the figures as JSON")
    .action(async (paper: string | undefined, { slow, json }: { slow?: boolean; json?: boolean }) => {
      const figures = await withProgress((onProgress) => run(verify({ paper, slow }), { onProgress }));
      if (!figures.every(({ met }) => met)) process.exitCode = 1;
      if (json) printJson(figures);
      else print(reportOf(figures));
    });
}
