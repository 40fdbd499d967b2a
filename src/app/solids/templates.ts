import type { Scene } from "../../core/scene/schema.ts";

/** Typical handbook values: Young's modulus in pascals, Poisson's ratio, and density in kilograms a cubic metre. */
export const materials = [
  { name: "Steel", E: 210e9, nu: 0.29, rho: 7850 },
  { name: "Aluminium", E: 70e9, nu: 0.33, rho: 2700 },
  { name: "Copper", E: 120e9, nu: 0.34, rho: 8960 },
  { name: "Titanium", E: 110e9, nu: 0.32, rho: 4500 },
  { name: "Concrete", E: 30e9, nu: 0.2, rho: 2400 },
  { name: "Glass", E: 70e9, nu: 0.22, rho: 2500 },
  { name: "Rubber", E: 5e6, nu: 0.49, rho: 1100 },
];

/** The definitions that differ between a thin sheet and a slice of a long body. */
export const planeStates = {
  "Plane stress": { lambda: "E*nu/(1 - nu^2)", szz: "0" },
  "Plane strain": { lambda: "E*nu/((1 + nu)*(1 - 2*nu))", szz: "lambda*(u_x + v_y)" },
};

const [steel] = materials;
const elasticity = { E: { value: steel.E, min: 1e6, max: 300e9 }, nu: { value: steel.nu, min: 0, max: 0.499 } };

export const elasticSolid: Scene = {
  title: "Elastic solid",
  description:
    "A bracket with a hole, in SI units: fixed on the left, pressed on part of its top, and under its own weight.",
  parameters: {
    ...elasticity,
    rho: { value: steel.rho, min: 0, max: 10_000 },
    pressure: { value: 1e6, min: 0, max: 5e6 },
  },
  definitions: {
    mu: "E/(2*(1 + nu))",
    lambda: planeStates["Plane stress"].lambda,
    sxx: "lambda*(u_x + v_y) + 2*mu*u_x",
    syy: "lambda*(u_x + v_y) + 2*mu*v_y",
    sxy: "mu*(u_y + v_x)",
    szz: planeStates["Plane stress"].szz,
    mises: "sqrt(((sxx - syy)^2 + (syy - szz)^2 + (szz - sxx)^2)/2 + 3*sxy^2)",
    tx: "sxx*nx + sxy*ny",
    ty: "sxy*nx + syy*ny",
  },
  fields: ["u", "v"],
  equations: ["dx(sxx) + dy(sxy) = 0", "dx(sxy) + dy(syy) = 9.81*rho"],
  boundary: [
    { where: "x == 0", conditions: ["u = 0", "v = 0"] },
    { where: "y == 1 and 1.4 <= x <= 1.8", conditions: ["tx = 0", "ty = -pressure"] },
    { conditions: ["tx = 0", "ty = 0"] },
  ],
  domain: {
    type: "difference",
    of: [
      { type: "box", min: [0, 0], max: [2, 1] },
      { type: "ball", center: [0.9, 0.5], radius: 0.22 },
    ],
  },
  nodes: { type: "poisson-disk", count: 1000 },
  method: { name: "lc-pim", stabilization: 0.5 },
};

export const plate: Scene = {
  title: "Plate",
  description:
    "A simply supported thin plate, in SI units, under the load q. The second field m is minus the Laplacian of the deflection w.",
  parameters: { ...elasticity, thickness: { value: 0.01, min: 0.002, max: 0.05 } },
  definitions: {
    q: "1000 + 20000*exp(-30*((x - 1)^2 + (y - 0.4)^2))",
    D: "E*thickness^3/(12*(1 - nu^2))",
    Mx: "-D*(w_xx + nu*w_yy)",
    My: "-D*(w_yy + nu*w_xx)",
    Mxy: "-D*(1 - nu)*w_xy",
    mises: "6*sqrt(Mx^2 - Mx*My + My^2 + 3*Mxy^2)/thickness^2",
  },
  fields: ["w", "m"],
  equations: ["lap(w) = -m", "lap(m) = -q/D"],
  boundary: [{ conditions: ["w = 0", "m = 0"] }],
  domain: { type: "box", min: [0, 0], max: [1.5, 1] },
  nodes: { type: "grid", counts: [25, 17] },
  method: { name: "mlpg-kriging" },
};
