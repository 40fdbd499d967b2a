/** A problem on an interval whose conditions fit the exact solution. `first` and `last` are their left sides. */
export function twoPoint(eps, [left, right], equation, exact, first = "u", last = "u") {
  return {
    parameters: { eps },
    domain: { type: "box", min: [left], max: [right] },
    equations: [equation],
    boundary: [{ where: `x == ${left}`, conditions: [`${first} = auto`] }, { conditions: [`${last} = auto`] }],
    exact: { u: exact },
  };
}
