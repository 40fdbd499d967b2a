import MiniSearch from "minisearch";
import { dimensionOf } from "../core/scene/build-scope.ts";
import { findMethod } from "../core/scene/methods/catalog.ts";
import type { Scene } from "../core/scene/schema.ts";
import { findSolver } from "../core/solvers/catalog.ts";
import { papers } from "./index.ts";
import type { Example, Paper, Topic } from "./types.ts";

/** An example with what it can be found by. */
export interface Listing {
  example: Example;
  paper: Paper;
  topics: Topic[];
  /** The label of its method, then that of a solver that is a method in its own right. */
  methods: string[];
}

/** An empty entry lets everything through. */
export interface Filter {
  query: string;
  topic: string;
  method: string;
  paper: string;
}

/** The topics that a scene shows by itself. */
export function topicsOf(scene: Scene): Topic[] {
  const { equations, method, time } = scene;
  const tests: Partial<Record<Topic, unknown>> = {
    interpolation: !equations,
    "steady equations": equations && !time,
    time,
    memory: equations?.some((equation) => equation.includes("caputo")),
    "greedy selection": method?.solver?.endsWith("greedy"),
    "local methods": findMethod(method?.name).defaults,
    "three dimensions": dimensionOf(scene) === 3,
  };
  return (Object.keys(tests) as Topic[]).filter((topic) => tests[topic]);
}

function listingOf(paper: Paper, example: Example): Listing & { words: string } {
  const scene = example.kind === "scene" ? example.scene() : undefined;
  const solver = example.kind === "scene" ? scene!.method?.solver : (example.problem().solver ?? "block-greedy");
  const methods = [
    ...(scene ? [findMethod(scene.method?.name).label] : []),
    ...(solver && /greedy|rbf-qr/.test(solver) ? [findSolver(solver).label] : []),
  ];
  const topics = [...new Set([...(paper.topics ?? []), ...(example.topics ?? []), ...(scene ? topicsOf(scene) : [])])];
  const { name, kernel } = scene?.method ?? {};
  const words = [example.id, paper.title, paper.citation, name, kernel?.replaceAll("_", " "), ...topics, ...methods];
  return { example, paper, topics, methods, words: words.join(" ") };
}

export const listings = papers.flatMap((paper) => paper.examples.map((example) => listingOf(paper, example)));

const index = new MiniSearch({
  fields: ["title", "lines", "words"],
  searchOptions: { boost: { title: 3 }, prefix: true, combineWith: "AND" },
});
index.addAll(
  listings.map(({ example, words }, id) => ({ id, title: example.title, lines: example.lines.join(" "), words })),
);

const fromLast = ({ example, paper }: Listing): number => paper.examples.length - paper.examples.indexOf(example);

/** Each paper in turn, from its last example, which is usually its richest. The first screen then shows the range. */
const mixed = listings.toSorted((a, b) => fromLast(a) - fromLast(b));

/** Near misses count only if nothing matches as typed. */
function matching(query: string): Listing[] {
  const typed = index.search(query);
  return (typed.length > 0 ? typed : index.search(query, { fuzzy: 0.25 })).map(({ id }) => listings[id]);
}

/** The best matches first, and a paper's examples in its own order. */
export function findListings({ query = "", topic, method, paper }: Partial<Filter>): Listing[] {
  return (query.trim() ? matching(query.slice(0, 200)) : paper ? listings : mixed).filter(
    (listing) =>
      (!topic || listing.topics.includes(topic as Topic)) &&
      (!method || listing.methods.includes(method)) &&
      (!paper || listing.paper.id === paper),
  );
}
