import type { Method } from "../methods/method.ts";

/** The methods for thin layers. */
export const layerMethods: Method[] = [];
