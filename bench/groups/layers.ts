import { randomNumbers } from "../../src/core/geometry/sequences.ts";
import { tabulate } from "../../src/core/linalg/matrix.ts";
import { twoLayers } from "../../src/gallery/ling2006/scenes.ts";
import { builtLibrary, bundled } from "../built.ts";
import { takeTurns, timed } from "../race.ts";
import type { Group } from "../target.ts";

const [size, solves] = [500, 20];

/** Our side is all of `solve`: reading the scene, every refinement, and the verdict. */
export const layers: Group = async function* () {
  const { solve } = await builtLibrary();
  const { luSolve } = await bundled<typeof import("../dense-jobs.ts")>(new URL("../dense-jobs.ts", import.meta.url));
  const random = randomNumbers(1);
  const [matrix, side] = [tabulate(size, size, random), Float64Array.from({ length: size }, random)];
  const adaptive = timed(
    () => solve(twoLayers(5)),
    ({ error }) => {
      if (!(error!.u.max <= 5e-4)) throw new Error(`The error is ${error!.u.max}, so the time means nothing.`);
      return [];
    },
  );
  const dense = timed(
    () => Array.from({ length: solves }, () => luSolve(matrix, side)),
    ([x]) => x,
  );
  yield {
    name: "adaptive run of ling2006-ex1, 5 maps",
    peer: `${solves} LU, ${size}`,
    needed: 1,
    outcome: await takeTurns(adaptive, dense, 11),
  };
};
