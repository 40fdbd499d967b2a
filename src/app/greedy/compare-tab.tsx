import { Button, Checkbox, Popover, Stack } from "@mantine/core";
import { IconChevronDown } from "@tabler/icons-react";
import { type ReactNode, useState } from "react";
import { create } from "zustand";
import type { Trial } from "../../../workers/jobs/trial.ts";
import type { Scene } from "../../core/scene/schema.ts";
import { type Answer, useJob } from "../controls/use-job.ts";
import { compact, duration } from "../labels.ts";
import { useRun } from "../state/run-store.ts";
import { conclusionOf, withSolver } from "./comparison.ts";

/** With more nodes than this, a dense solve is too slow to start unasked. */
const mostUnasked = 1500;

const useChosen = create<{ names?: string[] }>(() => ({}));
const finished = new WeakMap<Scene, Record<string, Answer<Trial>>>();

function Cells({ outcome, name, isBest }: { outcome: Answer<Trial>; name: string; isBest: boolean }): ReactNode {
  if (!outcome.value)
    return (
      <td colSpan={4} className="refused">
        {outcome.failure}
      </td>
    );
  const { deviation, kept, offered, condition, milliseconds, solver } = outcome.value;
  return (
    <>
      <td data-best={isBest}>{compact(deviation)}</td>
      <td>
        {kept} <span className="faint">of {offered}</span>
      </td>
      <td>{compact(condition)}</td>
      <td>
        {duration(milliseconds)} {solver !== name && <span className="faint">by {solver}</span>}
      </td>
    </>
  );
}

export function CompareTab(): ReactNode {
  const solvers = useRun((run) => run.menus?.solvers);
  const scene = useRun(({ phase, drawing }) => (phase === "done" ? drawing?.scene : undefined));
  const isRefused = useRun(({ phase }) => phase === "refused");
  const isSmall = useRun(({ drawing }) => (drawing?.picture.layout.nodes.count ?? 0) <= mostUnasked);
  const own = useRun(({ drawing }) => drawing?.scene.method?.solver);
  const names = useChosen((chosen) => chosen.names) ?? ["lu", "qr", "block-greedy", own && own !== "auto" ? own : "lu"];
  const rows = (solvers ?? []).filter(({ name }) => names.includes(name));
  const [wish, setWish] = useState<{ scene?: Scene; runs: boolean }>();
  const [, setCount] = useState(0);

  const outcomes = (scene && finished.get(scene)) ?? {};
  const next = scene && rows.find(({ name }) => !outcomes[name])?.name;
  const runs = wish && wish.scene === scene ? wish.runs : isSmall;
  useJob<Trial>(
    runs ? next : undefined,
    (engine) => {
      const drawing = useRun.getState().drawing!;
      return engine.trial(withSolver(drawing, next!), drawing.tuned);
    },
    (answer) => {
      finished.set(scene!, { ...outcomes, [next!]: answer });
      setCount((count) => count + 1);
    },
  );

  const entries = rows.flatMap(({ name, label }) => {
    const outcome = outcomes[name];
    return outcome?.value ? [{ name, label, trial: outcome.value }] : [];
  });
  const least = Math.min(...entries.map(({ trial }) => trial.deviation));
  const waiting = isRefused ? "The scene must be solved first." : "Same problem, nodes, kernel and ε for each.";
  return (
    <>
      <div className="study-tools">
        <Popover position="bottom-start" shadow="md" trapFocus returnFocus>
          <Popover.Target>
            <Button size="compact-sm" flex="none" variant="default" rightSection={<IconChevronDown size={14} />}>
              Solvers
            </Button>
          </Popover.Target>
          <Popover.Dropdown>
            <Checkbox.Group
              aria-label="Solvers to compare"
              value={[...new Set(names)]}
              onChange={(value) => useChosen.setState({ names: value })}
            >
              <Stack gap={6}>
                {solvers?.map(({ name, label }) => (
                  <Checkbox key={name} value={name} label={label} />
                ))}
              </Stack>
            </Checkbox.Group>
          </Popover.Dropdown>
        </Popover>
        {next && (
          <Button
            size="compact-sm"
            flex="none"
            variant={runs ? "default" : "filled"}
            onClick={() => setWish({ scene, runs: !runs })}
          >
            {runs ? "Stop" : "Compare"}
          </Button>
        )}
        <p className="conclusion" data-testid="conclusion" aria-live="polite">
          {scene && !next ? conclusionOf(entries) : waiting}
        </p>
      </div>
      <div className="comparison" tabIndex={0} role="group" aria-label="Solvers side by side">
        <table className="numbers">
          <thead>
            <tr>
              {["Solver", `Max ${entries[0]?.trial.kind ?? "error"}`, "Columns", "Condition", "Time"].map((heading) => (
                <th key={heading} scope="col">
                  {heading}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {rows.map(({ name, label }) => (
              <tr key={name}>
                <th scope="row">{label}</th>
                {outcomes[name] ? (
                  <Cells
                    name={name}
                    outcome={outcomes[name]}
                    isBest={!next && entries.some((entry) => entry.name === name && entry.trial.deviation === least)}
                  />
                ) : (
                  <td colSpan={4} className="faint">
                    {runs && name === next ? "Solving…" : "Waiting"}
                  </td>
                )}
              </tr>
            ))}
          </tbody>
        </table>
      </div>
    </>
  );
}
