import type { Method } from "../methods/method.ts";
import { laplaceMethods } from "./laplace/methods.ts";
import { integratedMq } from "./layers/method.ts";

/** The methods for thin layers. */
export const layerMethods: Method[] = [integratedMq, ...laplaceMethods];
