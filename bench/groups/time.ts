import type { Group } from "../target.ts";

export const time: Group = async function* () {};
