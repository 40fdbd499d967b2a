import { NativeSelect } from "@mantine/core";
import { type ReactNode, useMemo } from "react";
import { create } from "zustand";
import type { Menus } from "../../../workers/jobs/menus.ts";
import { withValue } from "../../core/study/vary.ts";
import { usePalette } from "../controls/use-palette.ts";
import { type Drawing, useRun } from "../state/run-store.ts";
import { currentScene, setScene } from "../state/scene-store.ts";
import { curveColor, curveFigure, leaveOneOutColor } from "./curve-figure.ts";
import { measureOf, namesOf, runOf, traitsOf, usePins } from "./curves.ts";
import { mapFigure } from "./map-figure.ts";
import { failureRemarks, rangeRemark } from "./remarks.ts";
import { outcomeOf, useArrivals } from "./scheduler.ts";
import { type Entry, StudyLegend } from "./study-legend.tsx";
import { StudyPlot } from "./study-plot.tsx";
import { StudyTools, useRanges, withRange } from "./study-tools.tsx";
import { arithmeticLines, jobsOf, mapLines, marksJob, oneLine, samplesOf } from "./sweep-plan.ts";
import { useJobs } from "./use-jobs.ts";
import { epsilonKey, epsilonVariable, type Variable, variablesOf } from "./variables.ts";

/** `mode` is "curve", "arithmetic" or the key of a heat map's second number. */
const useChoice = create(() => ({ key: epsilonKey, mode: "curve" }));

const mapSteps = { across: 13, up: 8 };
/** The search behind the marks waits until the curve has taken shape. */
const runsBeforeMarks = 17;

function choose(field: "key" | "mode", value: string, variables: Variable[]): void {
  const { followsValue, from, to } = variables.find(({ key }) => key === value) ?? {};
  if (followsValue) useRanges.setState({ [value]: { from, to } });
  useChoice.setState({ [field]: value });
}

function usePlan(drawing: Drawing, menus: Menus, variables: Variable[]) {
  const { key, mode } = useChoice();
  const ranges = useRanges();
  return useMemo(() => {
    const first = variables.find((variable) => variable.key === key) ?? variables[0];
    const second = variables.find((variable) => variable.key === mode && variable !== first);
    const isOverlay = mode === "arithmetic";
    const usual = isOverlay && first.key === epsilonKey ? epsilonVariable(drawing, true) : first;
    const across = withRange(second ? { ...usual, steps: mapSteps.across } : usual, ranges);
    const up = second && withRange({ ...second, steps: mapSteps.up }, ranges);
    const lines = up
      ? mapLines(drawing, across, up)
      : isOverlay
        ? arithmeticLines(drawing, across, menus)
        : oneLine(drawing, across);
    const marks = across.key === epsilonKey && !up ? marksJob(drawing, lines[0]) : undefined;
    const jobs = jobsOf(lines).toSpliced(runsBeforeMarks, 0, ...(marks ? [marks] : []));
    return { across, up, isOverlay, lines, marks, jobs };
  }, [drawing, menus, variables, key, mode, ranges]);
}

function Sweep({ drawing, menus, variables }: { drawing: Drawing; menus: Menus; variables: Variable[] }): ReactNode {
  const plan = usePlan(drawing, menus, variables);
  const { across, up, isOverlay, lines, jobs } = plan;
  const progress = useJobs(jobs);
  const arrivals = useArrivals();
  const allPins = usePins(({ pins }) => pins);
  const palette = usePalette();

  const { live, curves, figure, entries } = useMemo(() => {
    const live = lines.map((line) => ({
      along: across.key,
      traits: traitsOf(line.adapt(drawing.scene), drawing, across.key),
      samples: samplesOf(line),
    }));
    const pins = up ? [] : allPins.filter(({ along }) => along === across.key);
    const names = namesOf([...live, ...pins]);
    const curves = [...live, ...pins].map(({ samples }, i) => ({
      name: lines[i]?.name ?? (pins.length > 0 ? names[i] : measureOf(samples).name),
      color: curveColor(i, palette),
      samples,
      line: i < lines.length ? i : undefined,
      weight: isOverlay ? [1.5, 1.05, 0.65][i] : 1,
    }));
    const samples = live.flatMap((curve) => curve.samples);
    const hasCompanions = pins.length === 0;
    const found = plan.marks && outcomeOf(plan.marks);
    const marks = found && !("failure" in found) ? found : undefined;
    const plot = {
      across: { ...across, title: across.key === epsilonKey ? "shape parameter ε" : across.label },
      curves,
      hasCompanions,
      current: across.value,
      marks,
    };
    const draw = () => (up ? mapFigure(lines, across, up, palette) : curveFigure(plot, palette));

    const entries: Entry[] = up
      ? [{ name: "Dots: ruled by rounding. Ring: this scene." }]
      : curves.map((curve, i) => ({
          ...curve,
          pin: pins[i - lines.length],
          remark: isOverlay && lines[i] ? rangeRemark(lines[i], curve.samples, across.label) : undefined,
        }));
    if (!up && hasCompanions) {
      if (live[0].samples.map(runOf).some((run) => run?.error && run.leaveOneOut !== undefined))
        entries.push({ name: "leave-one-out", color: leaveOneOutColor(palette), dash: "dashed" });
      entries.push({ name: "condition", color: palette.accent, dash: "dotted", remark: isOverlay ? "in double" : "" });
    }
    if (isOverlay && lines[0].adapt(drawing.scene).method?.degree !== drawing.scene.method?.degree)
      entries.push({ name: "No polynomial part." });
    const failures = isOverlay ? [] : failureRemarks(samples);
    entries.push(...(failures.length > 0 || isOverlay ? failures : [{ name: "Click a point to go there." }]));
    return { live, curves, entries, figure: samples.length > 0 && arrivals > 0 ? draw : undefined };
  }, [plan, across, up, isOverlay, lines, drawing, allPins, palette, arrivals]);

  const menu = (some: Variable[], before: string) =>
    some.map(({ key, label }) => ({ value: key, label: `${before} ${label}` }));
  const others = variables.filter(({ key }) => key !== across.key);
  const table = up ? curves.map(({ samples }, i) => ({ name: lines[i].y, samples })) : curves;
  return (
    <>
      <StudyTools
        variables={up ? [across, up] : [across]}
        progress={progress}
        pins={up ? [] : live.filter(({ samples }) => samples.some(runOf))}
        table={{ stem: "sweep", keys: [up?.key ?? "curve", across.key], curves: table }}
      >
        <NativeSelect
          aria-label="Number to sweep"
          data={menu(variables, "Vary")}
          value={across.key}
          onChange={({ target }) => choose("key", target.value, variables)}
        />
        <NativeSelect
          aria-label="Kind of sweep"
          data={[
            { value: "curve", label: "One curve" },
            { value: "arithmetic", label: "Beyond double" },
            ...menu(others, "Map with"),
          ]}
          value={up?.key ?? (isOverlay ? "arithmetic" : "curve")}
          onChange={({ target }) => choose("mode", target.value, variables)}
        />
      </StudyTools>
      <StudyPlot
        label="Plot of the sweep"
        figure={figure}
        progress={progress}
        onPick={(x, line) => lines[line] && setScene(withValue(lines[line].adapt(currentScene()), across.key, x))}
      />
      <StudyLegend entries={entries} />
    </>
  );
}

export function SweepTab(): ReactNode {
  const drawing = useRun((run) => run.drawing);
  const menus = useRun((run) => run.menus);
  const variables = useMemo(() => (drawing && menus ? variablesOf(drawing, menus) : []), [drawing, menus]);
  if (!drawing || !menus) return null;
  if (variables.length === 0) return <p className="study-caption">This scene has no number to vary.</p>;
  return <Sweep drawing={drawing} menus={menus} variables={variables} />;
}
