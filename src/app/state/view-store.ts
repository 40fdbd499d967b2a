import { create } from "zustand";
import type { View } from "../../../workers/jobs/picture.ts";

/** How the solution is looked at. It is no part of the scene, and is not undone. */
export const useView = create<View>(() => ({ field: 0, slice: { axis: 2, fraction: 0.5 }, measure: "error" }));

/** The index of the node last clicked or dragged. It is apart from the view, so that picking solves nothing. */
export const usePicked = create<{ pickedNode?: number }>(() => ({}));

export const isEmbedded = new URLSearchParams(location.search).has("embed");
