import { create } from "zustand";
import type { View } from "../../../workers/jobs/picture.ts";

/** How the solution is looked at. It is no part of the scene, and is not undone. */
export const useView = create<View>(() => ({ field: 0, slice: { axis: 2, fraction: 0.5 }, measure: "error" }));

/** The index of the node last clicked or dragged. It is apart from the view, so that picking solves nothing. */
export const usePicked = create<{ pickedNode?: number }>(() => ({}));

const query = new URLSearchParams(location.search);

export const isEmbedded = query.has("embed");

export const cardNames = ["nodes", "solution", "error", "study"];

/** In large type or a small frame there is room for two. */
export const mainCards = cardNames.slice(0, 2);

export interface Display {
  /** Large type, with only the equations and sliders beside the pictures. */
  isPresenting: boolean;
  /** Those that an embedded page or a presentation shows. */
  cards: string[];
  /** Maps stand in for the three-dimensional plots. */
  isFlat: boolean;
}

const asked = cardNames.filter((name) => query.get("embed")?.split(",").includes(name));

export const useDisplay = create<Display>(() => ({
  isPresenting: query.has("present"),
  cards: asked.length > 0 ? asked : isEmbedded ? cardNames : mainCards,
  isFlat: query.has("flat"),
}));

/** The address keeps the choice, so that it survives a reload. */
export function present(isPresenting: boolean): void {
  const others = location.search.split(/[?&]/).filter((part) => part && part.split("=")[0] !== "present");
  const search = [...others, ...(isPresenting ? ["present"] : [])].join("&");
  history.replaceState(null, "", `${location.pathname}${search && "?"}${search}${location.hash}`);
  useDisplay.setState({ isPresenting });
}
