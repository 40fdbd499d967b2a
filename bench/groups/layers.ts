import type { Group } from "../target.ts";

export const layers: Group = async function* () {};
