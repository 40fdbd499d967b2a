import { evenlySpaced } from "../../../src/core/geometry/grid.ts";
import { concatenate } from "../../../src/core/linalg/vector.ts";
import { middlesOf, stretchedValues } from "../../../src/core/scene/adaptive/layers/examine.ts";
import { isStretched } from "../../../src/core/scene/adaptive/layers/method.ts";
import type { Solution } from "../../../src/core/scene/solution.ts";

interface Trace {
  s: Float64Array;
  x: Float64Array;
  values: Float64Array;
  exact?: Float64Array;
}

/** A solution against both the physical and the stretched coordinate. */
export interface StretchPicture {
  curve: Trace;
  nodes: Trace;
  maps: number;
  /** Whether a sinh map opens a layer inside. */
  hasFocus: boolean;
}

export function stretchOf(solution: Solution): StretchPicture | undefined {
  const { discretization, model } = solution;
  if (!isStretched(discretization)) return undefined;
  const { map, nodes, problem } = discretization.stretched;
  const [exact] = model.problem.exact;
  function trace(s: Float64Array): Trace {
    const places = Array.from(s, (value) => map.at(value));
    const x = Float64Array.from(places, (place) => problem.coordinateOf(place));
    return { s, x, values: stretchedValues(solution, s), exact: exact && problem.sampler([exact])(places)[0] };
  }
  return {
    curve: trace(concatenate([evenlySpaced(-1, 1, 401), middlesOf(nodes)]).toSorted()),
    nodes: trace(nodes),
    maps: map.stretch.maps,
    hasFocus: map.stretch.focus !== undefined,
  };
}
