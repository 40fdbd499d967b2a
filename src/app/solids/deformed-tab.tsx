import { useElementSize } from "@mantine/hooks";
import { interpolateViridis } from "d3-scale-chromatic";
import { type ReactNode, useEffect, useRef, useState } from "react";
import type { Extra } from "../../../workers/jobs/extras.ts";
import { gradientOf } from "../canvas/color-map.ts";
import { usePalette } from "../controls/use-palette.ts";
import { ValueSlider } from "../controls/value-slider.tsx";
import { compact } from "../labels.ts";
import { rangeOf } from "../../../workers/range.ts";
import { isOutdated, useRun } from "../state/run-store.ts";
import { useExtra } from "../study/use-extra.ts";
import { naturalScale, paintDeformed } from "./deformed-shape.ts";

const wanted: Extra = { kind: "displacement" };

export function DeformedTab(): ReactNode {
  useExtra(wanted);
  const picture = useRun((run) => run.drawing?.picture);
  const isDimmed = useRun(isOutdated);
  const palette = usePalette();
  // In units of the natural scale, so that the slider suits steel and rubber alike.
  const [amount, setAmount] = useState(1);
  const { ref: frame, width, height } = useElementSize();
  const canvas = useRef<HTMLCanvasElement>(null);
  const displacement = picture?.extras.displacement;
  const scale = picture && displacement ? amount * naturalScale(picture, displacement) : 0;
  useEffect(() => {
    const element = canvas.current;
    if (!element || !picture || !displacement || width < 30 || height < 30) return;
    Object.assign(element, { width: width * devicePixelRatio, height: height * devicePixelRatio });
    const context = element.getContext("2d", { willReadFrequently: true })!;
    context.scale(devicePixelRatio, devicePixelRatio);
    paintDeformed(context, [width, height], picture, displacement, scale, palette);
  }, [picture, displacement, scale, palette, width, height]);
  const [low, high] = picture ? rangeOf(picture.values) : [0, 0];
  return (
    <>
      <div className="study-tools">
        Scale
        <ValueSlider label="Scale of the displacement" min={0} max={3} value={amount} onChange={setAmount} />
        <output className="ramp-end" style={{ whiteSpace: "nowrap", minWidth: 64 }}>
          × {compact(scale, 2)}
        </output>
      </div>
      <div className="study-picture">
        <figure ref={frame} className="plot" data-dimmed={isDimmed} aria-label="The deformed shape">
          <canvas ref={canvas} style={{ position: "absolute", width, height }} />
        </figure>
      </div>
      <div className="legend">
        {picture?.quantity} {compact(low, 2)}
        <span className="ramp" style={{ background: gradientOf(interpolateViridis) }} />
        {compact(high, 2)}
      </div>
    </>
  );
}
