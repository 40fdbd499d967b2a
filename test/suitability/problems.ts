// Manufactured problems that no method was tuned on. Each is run with nothing but a method's name.

const line = { type: "box", min: [-1], max: [2] };
const box = { type: "box", min: [0, 0], max: [1.5, 1] };
const ell = {
  type: "polygon",
  vertices: [
    [-1, -1],
    [0, -1],
    [0, 0],
    [1, 0],
    [1, 1],
    [-1, 1],
  ],
};
const ring = {
  type: "difference",
  of: [
    { type: "ball", center: [0, 0], radius: 1 },
    { type: "ball", center: [0.2, 0], radius: 0.35 },
  ],
};
const flower = { type: "polar", radius: "1 + 0.2*cos(5*theta)" };

const given = [{ conditions: ["u = auto"] }];
const mixed = (where, condition = "dn(u) = auto") => [{ where, conditions: [condition] }, ...given];
const smooth = { u: "exp(x/2)*cos(2*y - x) + y^2/3" };
const moving = { u: "exp(x/2)*cos(2*y - x - 2*t)" };
const nodes = (type, count = 160) => ({ type, count });

// prettier-ignore
export const problems = [
  ["Two-point problem, Robin end", { domain: line, equations: ["dx((2 + sin(x))*u_x) - x*u_x - u = auto"], boundary: mixed("x == 2", "u_x + 2*u = auto"), exact: { u: "cos(3*x)/(2 + x)" } }],
  ["Layer of width 1e-4", { domain: line, equations: ["1e-4*u_xx - u_x = auto"], boundary: given, exact: { u: "sin(x) + exp((x - 2)/1e-4)" } }],
  ["Laplace on a flower", { domain: flower, nodes: nodes("halton"), equations: ["lap(u) = 0"], boundary: given, exact: { u: "exp(x)*sin(y + 1)" } }],
  ["Convection, Neumann side, grid", { domain: box, nodes: { type: "grid", counts: [15, 11] }, equations: ["lap(u) - 5*u_x + y*u_y = auto"], boundary: mixed("y == 1"), exact: smooth }],
  ["Robin hole, random nodes", { domain: ring, nodes: nodes("random", 200), equations: ["div((1 + x^2)*grad(u)) - u = auto"], boundary: mixed("r < 0.9", "dn(u) + 3*u = auto"), exact: smooth }],
  ["Helmholtz, too few nodes", { domain: box, nodes: nodes("halton"), equations: ["lap(u) + 625*u = 0"], boundary: given, exact: { u: "sin(15*x + 20*y)" } }],
  ["Re-entrant corner", { domain: ell, nodes: nodes("poisson-disk"), equations: ["lap(u) = 0"], boundary: given, exact: { u: "r^(2/3)*cos(2/3*(atan2(-x - y, y - x)))" } }],
  ["Clamped plate", { domain: box, nodes: nodes("poisson-disk"), equations: ["bilap(u) = auto"], boundary: [{ conditions: ["u = auto", "dn(u) = auto"] }], exact: smooth }],
  ["Poisson in a cube", { domain: { type: "box", min: [0, 0, 0], max: [1, 1, 1] }, nodes: nodes("halton", 250), equations: ["lap(u) = auto"], boundary: given, exact: { u: "sin(x + 2*y)*exp(z)" } }],
  ["Nonlinear diffusion", { domain: flower, nodes: nodes("poisson-disk"), equations: ["div(exp(u/2)*grad(u)) - u^3 = auto"], boundary: mixed("x > 0.3"), exact: smooth, initial: { u: 0 } }],
  ["Heat, Neumann side", { domain: box, nodes: nodes("halton", 120), equations: ["u_t - 0.3*lap(u) + sin(u) = auto"], boundary: mixed("x == 0"), exact: moving, time: { end: 1 } }],
  ["Waves, scattered nodes", { domain: box, nodes: nodes("halton", 100), equations: ["u_tt - lap(u) = auto"], boundary: given, exact: moving, time: { end: 3 } }],
  ["Periodic transport", { domain: { ...line, periodic: true }, equations: ["u_t + 2*u_x = 0"], exact: { u: "exp(sin(2*pi*(x - 2*t)/3))" }, time: { end: 1.5 } }],
  ["Subdiffusion", { domain: line, equations: ["caputo(u, 0.6) - u_xx = auto"], boundary: mixed("x == 2"), exact: { u: "(1 + t^2)*cos(2*x)" }, time: { end: 1, step: 0.02 } }],
];
