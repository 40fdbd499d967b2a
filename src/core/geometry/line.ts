import type { Points } from "./points.ts";

export const onLine = (axis: Float64Array): Points => ({ count: axis.length, axes: [axis] });
