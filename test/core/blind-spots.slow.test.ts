import { expect, it } from "vitest";
import { solve } from "../../src/index.ts";
import { everywhere, interval, square } from "./general.ts";

it("lets a square membrane swing with the default settings", async () => {
  const result = await solve({
    domain: square,
    equations: ["u_tt = lap(u)"],
    boundary: everywhere("u = 0"),
    exact: { u: "sin(pi*x)*sin(pi*y)*cos(sqrt(2)*pi*t)" },
    time: { end: 3 },
  });
  expect(result.error.u.max).toBeLessThan(5e-3);
  expect(result.status).toBe("ok");
});

it.each([
  [5, "unreliable"],
  [5.005, "ok"],
])("judges Helmholtz's equation on a square at %s*pi^2, beside the eigenvalue 5*pi^2", async (factor, status) => {
  const result = await solve({
    domain: square,
    equations: [`lap(u) + ${factor}*pi^2*u = auto`],
    boundary: everywhere("u = auto"),
    exact: { u: "x*y" },
    method: { name: "rbf-fd" },
  });
  expect(result.status).toBe(status);
});

it("trusts a string after a hundred periods", async () => {
  const result = await solve({
    domain: interval,
    equations: ["u_tt = u_xx"],
    boundary: everywhere("u = 0"),
    exact: { u: "sin(pi*x)*cos(pi*t)" },
    time: { end: 200.25 },
  });
  expect(result.error.u.max).toBeLessThan(5e-3);
  expect(result.status).toBe("ok");
});
