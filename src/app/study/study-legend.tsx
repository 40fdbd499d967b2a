import type { ReactNode } from "react";
import { RemoveButton } from "../controls/buttons.tsx";
import { Term } from "../controls/term.tsx";
import { type Pin, usePins } from "./curves.ts";

export interface Entry {
  name: string;
  /** Without one the entry is a remark. */
  color?: string;
  dash?: "dashed" | "dotted";
  remark?: string;
  pin?: Pin;
}

const unpin = (pin: Pin): void => usePins.setState(({ pins }) => ({ pins: pins.filter((other) => other !== pin) }));

export function StudyLegend({ entries }: { entries: Entry[] }): ReactNode {
  return (
    <ul className="study-caption study-legend" aria-label="Key to the study" tabIndex={0}>
      {entries.map(({ name, color, dash, remark, pin }, i) => (
        <li key={i}>
          {color && <span className="stroke" style={{ borderColor: color, borderTopStyle: dash ?? "solid" }} />}
          <span>
            {color ? (
              <b>
                <Term of={name} />
              </b>
            ) : (
              name
            )}{" "}
            {remark}
          </span>
          {pin && <RemoveButton what={`the pin ${name}`} onClick={() => unpin(pin)} />}
        </li>
      ))}
    </ul>
  );
}
