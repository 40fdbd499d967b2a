import { sceneExample } from "../figures.ts";
import type { Paper } from "../types.ts";
import { carbonDioxide, firstYear } from "./carbon.ts";
import { rainfall } from "./rain.ts";

const months = carbonDioxide
  .flat()
  .flatMap((ppm, k) => (ppm === null ? [] : [{ year: firstYear + (k + 0.5) / 12, ppm }]));

export const measured: Paper = {
  id: "data",
  title: "Real data",
  topics: ["real data"],
  method: `
Tables from the world have gaps and noise, and no exact solution to compare with. Leaving each point out in turn and
predicting it from the others is the fairest test that remains. Both of these come from the vega-datasets collection. To
try a table of your own, drop it on the page.
`,
  cases: [],
  examples: [
    sceneExample(
      "mauna-loa",
      "Carbon dioxide on Mauna Loa, with a gap",
      [
        "The first ten years of the Keeling curve. The months from February to April 1964 are missing.",
        "Compare kernels across the gap: the linear one cuts the corner, and a narrow Gaussian falls into it.",
      ],
      () => ({
        data: {
          points: months.map(({ year }) => [Number(year.toFixed(3))]),
          values: months.map(({ ppm }) => ppm),
          names: ["year", "CO₂ (ppm)"],
        },
        method: { kernel: "cubic" },
        report: ["leaveOneOut"],
      }),
      { credit: "Data: Scripps CO2 Program, CC BY 4.0 (creativecommons.org/licenses/by/4.0); an extract." },
    ),
    sceneExample(
      "australian-rain",
      "A year of rain over Australia",
      [
        "400 scattered cells of a weather model's record for 2016 show the dry centre and the wet seas round it.",
        "Sweep the smoothing to find the least leave-one-out error, then see a flat Gaussian overshoot.",
      ],
      () => ({
        data: {
          points: rainfall.map(([east, north]) => [east, north]),
          values: rainfall.map(([, , precipitation]) => precipitation),
          names: ["longitude", "latitude", "precipitation"],
        },
        method: { kernel: "thin_plate_spline" },
        report: ["leaveOneOut"],
      }),
      {
        warns: ["large-leave-one-out"],
        credit: "Data: NOAA, Climate Forecast System Version 2, public domain; an extract.",
      },
    ),
  ],
};
