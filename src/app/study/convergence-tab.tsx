import { NativeSelect } from "@mantine/core";
import type { Data } from "plotly.js";
import { type ReactNode, useMemo } from "react";
import { create } from "zustand";
import type { Held } from "../../core/study/convergence.ts";
import { fittedOrder } from "../../core/study/fitted-order.ts";
import { withValue } from "../../core/study/vary.ts";
import { usePalette } from "../controls/use-palette.ts";
import { compact } from "../labels.ts";
import { type Drawing, useRun } from "../state/run-store.ts";
import { currentScene, setScene } from "../state/scene-store.ts";
import { curveColor, curveFigure, type PlottedCurve } from "./curve-figure.ts";
import { measureOf, namesOf, runOf, type Sample, traitsOf, usePins } from "./curves.ts";
import { keyOf } from "./job-key.ts";
import { failureRemarks } from "./remarks.ts";
import { useArrivals } from "./scheduler.ts";
import { StudyLegend } from "./study-legend.tsx";
import { StudyPlot } from "./study-plot.tsx";
import { StudyTools, useRanges, withRange } from "./study-tools.tsx";
import { type Line, samplesOf } from "./sweep-plan.ts";
import { costOf, useJobs } from "./use-jobs.ts";
import { countKey, countVariable, epsilonKey, hasEpsilon, valuesAlong } from "./variables.ts";

const useChoice = create<{ held: Held; against: string }>(() => ({ held: "epsilon", against: "count" }));

const holds = [
  { value: "epsilon", label: "Fixed ε" },
  { value: "epsilon-times-spacing", label: "Fixed ε × h" },
  { value: "settings", label: "ε as in the scene" },
];

const abscissas = [
  { value: "count", label: "Against N" },
  { value: "spacing", label: "Against h" },
];

function pointsOf({ scene, picture }: Drawing, counts: number[], held: Held): Line["points"] {
  const fixed = held === "settings" ? scene : withValue(scene, epsilonKey, picture.epsilon);
  return counts.map((x) => {
    const resized = withValue(fixed, countKey, x);
    const key = keyOf(held === "epsilon-times-spacing" ? [resized, picture.layout.spacing] : resized);
    return {
      x,
      job: {
        key,
        cost: costOf(resized, x, picture.kernel.hasShape),
        work: (study) => study.refine(scene, x, held, picture.epsilon),
      },
    };
  });
}

/** Samples at the count or spacing that their runs really had. A failed run has no spacing. */
function placed(samples: Sample[], against: string): Sample[] {
  return samples.flatMap((sample) => {
    const run = runOf(sample);
    const x = against === "count" ? (run?.nodes ?? sample.x) : run?.spacing;
    return x === undefined ? [] : [{ ...sample, x }];
  });
}

function fitOf({ samples, color }: PlottedCurve): { remark: string; trace?: Data } {
  const fit = fittedOrder(
    samples.flatMap((sample) => runOf(sample) ?? []),
    measureOf(samples).of,
  );
  if (!fit) return { remark: "has too few runs clear of rounding for an order" };
  const used = samples.filter((sample) => runOf(sample)?.isRuledByRounding === false);
  const y = used.map((sample) => fit.constant * runOf(sample)!.spacing ** fit.order);
  return {
    remark: `order ${fit.order.toFixed(1)} in h, from ${fit.runs} runs`,
    trace: { x: used.map(({ x }) => x), y, mode: "lines", hoverinfo: "skip", line: { color, width: 1, dash: "dash" } },
  };
}

function Convergence({ drawing, hasShape }: { drawing: Drawing; hasShape: boolean }): ReactNode {
  const { against, held: chosen } = useChoice();
  const held = hasShape ? chosen : "settings";
  const ranges = useRanges();
  const variable = useMemo(() => withRange(countVariable(drawing), ranges), [drawing, ranges]);
  const points = useMemo(() => pointsOf(drawing, valuesAlong(variable), held), [drawing, variable, held]);
  // Small runs come first: each costs a fraction of the next.
  const progress = useJobs(useMemo(() => points.map(({ job }) => job), [points]));
  const arrivals = useArrivals();
  const allPins = usePins(({ pins }) => pins);
  const palette = usePalette();

  const { live, table, figure, entries } = useMemo(() => {
    const { epsilon, layout } = drawing.picture;
    const traits = traitsOf(drawing.scene, drawing, countKey);
    if (!hasShape) delete traits[epsilonKey];
    if (held !== "settings")
      traits[epsilonKey] = held === "epsilon" ? `ε ${compact(epsilon, 3)}` : `εh ${compact(epsilon * layout.spacing)}`;
    const live = { along: countKey, traits, samples: samplesOf({ points }) };
    const pins = allPins.filter(({ along }) => along === countKey);
    const names = namesOf([live, ...pins]);
    const table = [live, ...pins].map(({ samples }, i) => ({ name: names[i], samples }));
    const curves = table.map(({ name, samples }, i) => ({
      name,
      samples: placed(samples, against),
      color: curveColor(i, palette),
      line: i === 0 ? 0 : undefined,
    }));
    const fits = curves.map(fitOf);
    const isCount = against === "count";
    const xs = [...curves[0].samples.map(({ x }) => x), ...(isCount ? [variable.from, variable.to] : [layout.spacing])];
    const plot = {
      across: { title: isCount ? variable.label : "spacing h", from: Math.min(...xs), to: Math.max(...xs), log: true },
      curves,
      hasCompanions: false,
      current: isCount ? layout.nodes.count : layout.spacing,
      extra: fits.flatMap(({ trace }) => trace ?? []),
    };
    const isEarly = live.samples.length < points.length && !fits[0].trace;
    const entries = curves.map((curve, i) => ({
      ...curve,
      remark: i === 0 && isEarly ? "" : fits[i].remark,
      pin: pins[i - 1],
    }));
    const figure = live.samples.length > 0 && arrivals > 0 ? () => curveFigure(plot, palette) : undefined;
    return { live, table, figure, entries: [...entries, ...failureRemarks(live.samples)] };
  }, [drawing, points, variable, held, hasShape, against, allPins, palette, arrivals]);

  function goTo(x: number): void {
    const sample = live.samples.find((one) => placed([one], against)[0]?.x === x);
    if (!sample) return;
    const [resized, run] = [withValue(currentScene(), countKey, sample.x), runOf(sample)];
    setScene(run && held !== "settings" ? withValue(resized, epsilonKey, run.epsilon) : resized);
  }

  return (
    <>
      <StudyTools
        variables={[variable]}
        progress={progress}
        pins={live.samples.some(runOf) ? [live] : []}
        table={{ stem: "convergence", keys: ["curve", countKey], curves: table }}
      >
        <NativeSelect
          aria-label="Horizontal axis"
          data={abscissas}
          value={against}
          onChange={({ target }) => useChoice.setState({ against: target.value })}
        />
        {hasShape && (
          <NativeSelect
            aria-label="Held fixed"
            data={holds}
            value={held}
            onChange={({ target }) => useChoice.setState({ held: target.value as Held })}
          />
        )}
      </StudyTools>
      <StudyPlot label="Plot of convergence" figure={figure} progress={progress} onPick={goTo} />
      <StudyLegend
        entries={
          drawing.scene.nodes?.type === "list" ? [...entries, { name: "Halton nodes stand in for yours." }] : entries
        }
      />
    </>
  );
}

export function ConvergenceTab(): ReactNode {
  const drawing = useRun((run) => run.drawing);
  const menus = useRun((run) => run.menus);
  return (
    drawing && menus && !drawing.scene.data && <Convergence drawing={drawing} hasShape={hasEpsilon(drawing, menus)} />
  );
}
