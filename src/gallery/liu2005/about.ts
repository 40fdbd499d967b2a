import type { Paper } from "../types.ts";

export const about: Pick<Paper, "topics" | "method" | "misprints"> = {
  topics: ["solids and plates"],
  method: String.raw`
The nodes are triangulated. On an inner triangle the displacement is the quadratic through its three corners and the far
corners of its three neighbours; beside the boundary it is linear. These pieces jump from one triangle to the next, so
they are never differentiated. Each node $k$ gets the mean gradient over its cell, of area $A_k$, from a line integral:

$$
\overline{\nabla u}_k = \frac{1}{A_k} \oint u\, n \, ds .
$$

Galerkin's method with this one strain a node gives a symmetric matrix and passes the patch test exactly. The body comes
out slightly too soft, where finite elements are too stiff, and it does not lock when nearly incompressible.
`,
  misprints: [
    "The six nodes of a triangle are said never to be singular, but at a node with three triangles two of them coincide. Such a triangle stays linear here.",
    "The strain vector has the tensor shear, where the matrices need $u_y + v_x$.",
    "The energy error has no quadrature rule. Its order exceeds 1 as a sum over nodal cells, which is used here, but not as an integral over them.",
    "The three-node variant is likened to finite elements, but it is too soft where they are too stiff.",
  ],
};
