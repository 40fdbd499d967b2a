import { Pool } from "../../../workers/pool.ts";
import { notify } from "./notices.ts";

/** The workers for the main picture and its verdict, and for short jobs beside them. */
export const pool = new Pool(2, () =>
  notify({
    title: "A solver stopped unexpectedly",
    message: "It may have run out of memory. A new one takes its place, and your scene is unchanged.",
    tone: "bad",
  }),
);
