import { useEffect } from "react";
import type { Extra } from "../../../workers/jobs/extras.ts";
import { useView } from "../state/view-store.ts";

/** Asks for something with every picture for as long as the caller is on screen. `extra` must keep its identity. */
export function useExtra(extra: Extra): void {
  useEffect(() => useView.setState({ extra }), [extra]);
  useEffect(() => () => useView.setState({ extra: undefined }), []);
}
