import { ActionIcon, Button, Checkbox, Popover } from "@mantine/core";
import {
  IconAdjustmentsHorizontal,
  IconDownload,
  IconPin,
  IconPlayerPlay,
  IconPlayerStop,
  IconTex,
} from "@tabler/icons-react";
import type { ReactNode } from "react";
import { create } from "zustand";
import type { Axis } from "../../core/study/vary.ts";
import { DraftInput } from "../controls/draft-input.tsx";
import { type Pin, usePins } from "./curves.ts";
import { downloadCsv, downloadLatex, type RunTable } from "./table.ts";
import type { StudyProgress } from "./use-jobs.ts";
import type { Variable } from "./variables.ts";

type Range = Partial<Omit<Axis, "key">>;

/** What the user has set of each key's range. */
export const useRanges = create<Record<string, Range | undefined>>(() => ({}));

export function withRange(variable: Variable, ranges: Record<string, Range | undefined>): Variable {
  const merged = { ...variable, ...ranges[variable.key] };
  return { ...merged, log: merged.log && merged.from > 0 && merged.to > 0 };
}

const mostSteps = 100;

function RangeFields({ variable }: { variable: Variable }): ReactNode {
  const { key, label, from, to, log } = variable;
  const set = (range: Range): void => useRanges.setState((ranges) => ({ [key]: { ...ranges[key], ...range } }));
  function commit(name: "from" | "to" | "steps", text: string): string | void {
    const value = text.trim() === "" ? NaN : Number(text.replace("−", "-"));
    if (!Number.isFinite(value)) return "Type a number.";
    if (name === "steps" && !(Number.isInteger(value) && value >= 2 && value <= mostSteps))
      return `From 2 to ${mostSteps}.`;
    if (log && value <= 0) return "Above 0 on a log scale.";
    set({ [name]: value });
  }
  return (
    <div className="row fields" role="group" aria-label={`Range of ${label}`}>
      {(["from", "to", "steps"] as const).map((name) => (
        <DraftInput
          key={name}
          w={name === "steps" ? 52 : 88}
          label={name === "from" ? `${label} from` : name}
          value={String(variable[name])}
          commit={(text) => commit(name, text)}
        />
      ))}
      <Checkbox
        mt={31}
        label="log"
        checked={Boolean(log)}
        disabled={from <= 0 || to <= 0}
        onChange={({ target }) => set({ log: target.checked })}
      />
    </div>
  );
}

interface Props {
  variables: Variable[];
  progress: StudyProgress;
  /** What the pin would keep. */
  pins: Pin[];
  table: RunTable;
  children: ReactNode;
}

const button = (name: string) => ({ variant: "default", size: 30, "aria-label": name, title: name });

/** A study's own menus, and the buttons that all studies share. */
export function StudyTools({ variables, progress, pins, table, children }: Props): ReactNode {
  const { state, finished, start, stop } = progress;
  const isRunning = state === "running";
  const pin = (): void => usePins.setState((before) => ({ pins: [...before.pins, ...pins] }));
  return (
    <div className="study-tools">
      {children}
      <ActionIcon.Group ml="auto">
        <ActionIcon
          {...button(isRunning ? "Stop the study" : "Run the study")}
          disabled={state === "done"}
          onClick={isRunning ? stop : start}
        >
          {isRunning ? <IconPlayerStop size={16} /> : <IconPlayerPlay size={16} />}
        </ActionIcon>
        <Popover position="top-end" shadow="md" trapFocus returnFocus>
          <Popover.Target>
            <ActionIcon {...button("Set the range")}>
              <IconAdjustmentsHorizontal size={16} />
            </ActionIcon>
          </Popover.Target>
          <Popover.Dropdown className="stack" p="xs">
            {variables.map((variable) => (
              <RangeFields key={variable.key} variable={variable} />
            ))}
            <Button
              size="compact-xs"
              variant="subtle"
              onClick={() => useRanges.setState(Object.fromEntries(variables.map(({ key }) => [key, undefined])))}
            >
              Reset
            </Button>
          </Popover.Dropdown>
        </Popover>
        <ActionIcon {...button("Pin this curve")} disabled={pins.length === 0 || isRunning} onClick={pin}>
          <IconPin size={16} />
        </ActionIcon>
        <ActionIcon {...button("Download as CSV")} disabled={finished === 0} onClick={() => downloadCsv(table)}>
          <IconDownload size={16} />
        </ActionIcon>
        <ActionIcon {...button("Download as LaTeX")} disabled={finished === 0} onClick={() => downloadLatex(table)}>
          <IconTex size={18} />
        </ActionIcon>
      </ActionIcon.Group>
    </div>
  );
}
