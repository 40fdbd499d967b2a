import type { ReactNode } from "react";
import { closeStep } from "../state/scene-store.ts";

interface Props {
  label: string;
  value: number;
  min: number;
  max: number;
  isLogarithmic?: boolean;
  /** `step` makes one drag a single undo step. */
  onChange(value: number, step: string): void;
}

const notches = 200;

/** The browser's own slider, which answers within the event and works by touch and keyboard. */
export function ValueSlider({ label, value, min, max, isLogarithmic, onChange }: Props): ReactNode {
  const [toScale, fromScale] = isLogarithmic ? [Math.log, Math.exp] : [Number, Number];
  const [low, high] = [toScale(min), toScale(max)];
  const decimals = Math.min(100, Math.max(0, Math.ceil(-Math.log10((max - min) / notches))));
  function valueAt(notch: number): number {
    const exact = fromScale(low + ((high - low) * notch) / notches);
    return Number(isLogarithmic ? exact.toPrecision(3) : exact.toFixed(decimals));
  }
  return (
    <input
      type="range"
      className="slider"
      aria-label={label}
      aria-valuetext={String(value)}
      min={0}
      max={notches}
      value={Math.round((notches * (toScale(value) - low)) / (high - low)) || 0}
      onChange={({ target }) => onChange(valueAt(target.valueAsNumber), label)}
      onPointerDown={closeStep}
      onBlur={closeStep}
    />
  );
}
