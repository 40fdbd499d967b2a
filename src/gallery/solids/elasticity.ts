import type { Scene } from "../../core/scene/schema.ts";

export type Plane = "stress" | "strain";

export const free = ["tx = 0", "ty = 0"];
export const exactDisplacement = ["u = auto", "v = auto"];
export const exactTraction = ["tx = auto", "ty = auto"];

/** Rollers on both axes, for a quarter of a symmetric body. Unlike a traction, sxy is also zero at their corners. */
export const symmetrySides = [
  { where: "x == 0", conditions: ["u = 0", "sxy = 0"] },
  { where: "y == 0", conditions: ["v = 0", "sxy = 0"] },
];

export function material(E: number, nu: number): Scene["parameters"] {
  return { E: { value: E, min: E / 10, max: 4 * E }, nu: { value: nu, min: 0, max: 0.4999 } };
}

/** Equilibrium without a body force. The scene has to give the parameters E and nu. */
export function elastic(plane: Plane, definitions: Scene["definitions"] = {}): Scene {
  return {
    fields: ["u", "v"],
    definitions: {
      mu: "E/(2*(1 + nu))",
      lambda: plane === "stress" ? "E*nu/(1 - nu^2)" : "E*nu/((1 + nu)*(1 - 2*nu))",
      sxx: "lambda*(u_x + v_y) + 2*mu*u_x",
      syy: "lambda*(u_x + v_y) + 2*mu*v_y",
      sxy: "mu*(u_y + v_x)",
      ...(plane === "stress"
        ? { mises: "sqrt(sxx^2 - sxx*syy + syy^2 + 3*sxy^2)" }
        : { szz: "nu*(sxx + syy)", mises: "sqrt(((sxx - syy)^2 + (syy - szz)^2 + (szz - sxx)^2)/2 + 3*sxy^2)" }),
      tx: "sxx*nx + sxy*ny",
      ty: "sxy*nx + syy*ny",
      ...definitions,
    },
    equations: ["dx(sxx) + dy(sxy) = 0", "dx(sxy) + dy(syy) = 0"],
  };
}

const missed = (quantity: string): string => `(${quantity} - exact(${quantity}))`;

/** Stress times strain, which is twice the density of strain energy. */
export const work = "sxx*u_x + syy*v_y + sxy*(u_y + v_x)";

/** The same product for the error. */
export const errorWork = `${missed("sxx")}*${missed("u_x")} + ${missed("syy")}*${missed("v_y")} + ${missed("sxy")}^2/mu`;

/** The relative error of the nodal displacements. */
export const displacementError = `sqrt(mean(${missed("u")}^2 + ${missed("v")}^2, nodes)/mean(exact(u^2 + v^2), nodes))`;
