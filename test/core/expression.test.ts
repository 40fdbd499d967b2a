import fc from "fast-check";
import katex from "katex";
import { describe, expect, it } from "vitest";
import { evaluate } from "../../src/core/expression/evaluate.ts";
import { orderedFunctions, unaryFunctions } from "../../src/core/expression/operations.ts";
import { parseValue, readEquation, readExpression } from "../../src/core/expression/read.ts";
import { typeset } from "../../src/core/expression/typeset.ts";
import { Refusal } from "../../src/core/refusal.ts";
import { anything, buildScope } from "../../src/core/scene/build-scope.ts";
import special from "./special-functions.json" with { type: "json" };

const [x, y] = [0.3, 0.7];
function scopeOf(dimension = 2, definitions: Record<string, string> = {}) {
  const domain = { type: "ball" as const, center: Array(dimension).fill(0), radius: 1 };
  return buildScope({ domain, parameters: { a: 2, b: 5 }, definitions: { f: "x^3", ...definitions } });
}
const read = (text: string, scope = scopeOf()) => readExpression({ key: "test", text }, { scope, allowed: anything });

/** With u = exp(2x + 3y), scaled to 1 at the point. */
function valueOf(text: string, point = [x, y], scope = scopeOf(point.length)) {
  return evaluate(read(text, scope), {
    count: 1,
    axes: point.map((value) => Float64Array.of(value)),
    unknown: ({ derivative }) => Float64Array.of(2 ** derivative[0] * 3 ** derivative[1]),
  })[0];
}

function refusalOf(action: () => unknown): Refusal {
  try {
    action();
  } catch (error) {
    if (error instanceof Refusal) return error;
    throw error;
  }
  throw new Error("This was accepted.");
}

// prettier-ignore
const readings: [string, number][] = [
  ["2x", 2 * x], ["x(1-x)", x * (1 - x)], ["pi(x+1)", Math.PI * (x + 1)], ["x**2", x * x], ["x²", x * x], ["x⁻¹", 1 / x],
  ["ln(x)", Math.log(x)], ["2πx", 2 * Math.PI * x], ["1 − x", 1 - x], ["2×x÷y", (2 * x) / y], ["2.*x.^2", 2 * x * x],
  ["1/2x", x / 2], ["x/2y", x / (2 * y)], ["-x^2", -x * x], ["2^3^2", 512], ["2^x^2", 2 ** (x * x)], ["x^-1", 1 / x],
  ["e^2x", Math.E ** 2 * x], ["2e-1", 0.2], ["2e - 1", 2 * Math.E - 1], ["2e-x", 2 * Math.E - x], ["1e−2", 0.01],
  ["a - -b", 7], ["(a)(b)", 10], ["a b", 10], ["a/b/a", 0.2], ["a-b-a", -5], ["e^{-x}", Math.exp(-x)], ["√x", Math.sqrt(x)],
  ["sin(x)cos(y)", Math.sin(x) * Math.cos(y)], ["sin(x)(1+y)", Math.sin(x) * (1 + y)], ["x^2(1-x)", x * x * (1 - x)],
  ["Δu", 13], ["∇²u", 13], ["Δ²u", 169], ["∇·(a∇u)", 26], ["u_{xy}", 6], ["u_xxyy", 36], ["f_xx", 6 * x], ["(Δu)²", 169],
  ["div(x*grad(u))", 2 + 13 * x], ["dot([1, 2], grad(u))", 8], ["u(2-u)", 1], ["f(u_x+u_y)", 5 * x ** 3],
  ["0 < x < 0.2", 0], ["1e-16 > 0", 1], ["1 + 1e-13 == 1", 0], ["x < 1 or y > 1 and y > 2", 1], ["x > y ? a : b", 5],
  ["not x < 1", 0], ["not x == 1", 1], ["not x > 1 and y > 1", 0], ["not (x) < 1", 0], ["not not x < 1", 1],
  ["max(x, y, 0.5)", y], ["mod(-x, 1)", 1 - x], ["franke(0.3, 0.6)", 0.3342602222], ["peaks(0, 0)", 8 / (3 * Math.E)],
];

describe("reading", () => {
  it.each(readings)("%s", (text, value) => expect(valueOf(text)).toBeCloseTo(value, 9));

  it("takes primes in one dimension", () => expect(valueOf("u'' + u′ + u‴", [x])).toBe(14));

  // prettier-ignore
  it.each([
    ["1 + sin x", "sin", /brackets/], ["2 + xy", "xy", /x\*y/], ["1 + sine(x)", "sine", /"sin"/], ["uxx", "uxx", /u_xx/],
    ["2*(x + 1", "(", /never closed/], ["x + 1)", ")", /closes nothing/], ["x +", "+", /must follow/], ["x * / y", "/", /not expected/],
    ["0,5", ",", /point/], ["|x|", "|", /abs/], ["u''", "u''", /u_x/], ["u_z", "u_z", /no z/], ["1 2", "2", /not expected/],
    ["u_x(1)", "u_x", /no arguments/], ["u(pi/2)", "u", /no arguments/], ["f(2x)", "f", /no arguments/], ["Δu(x)", "u", /no arguments/],
    ["Δu²", "²", /brackets/], ["x == 0 or 1", "1", /Repeat/], ["atan2(x)", "atan2", /2 arguments/], ["besselj(x, x)", "besselj", /whole/],
    ["constructor", "constructor", /not defined/], ["toString(x)", "toString", /no function/], ["grad(u)", "grad(u)", /vector/],
  ])("marks the mistake in %s", (text, place, mend) => {
    const { span, reason } = refusalOf(() => read(text));
    expect(text.slice(span!.start, span!.end)).toBe(place);
    expect(reason).toMatch(mend);
  });

  it("lets declarations take names that mean something to JavaScript or mathjs", () => {
    const scope = scopeOf(2, { constructor: "2", to: "3", in: "4", null: "5", r: "6" });
    expect(valueOf("constructor + to + in + null + r", [x, y], scope)).toBe(20);
  });

  it("gives a result or a refusal for any run of tokens, and TeX that KaTeX accepts", () => {
    const pieces =
      `x y u f a 2 .5 1e-9 ( ( ) ) [ ] , + - * / ^ ² Δ ∇ √ ' < == = ? : not and or sin( max( grad( u_x π`.split(" ");
    const runs = fc.array(fc.constantFrom(...pieces, " "), { maxLength: 8 }).map((run) => run.join(""));
    const scope = scopeOf();
    let accepted = 0;
    const property = fc.property(fc.oneof({ arbitrary: runs, weight: 9 }, fc.string({ unit: "binary" })), (text) => {
      const source = { key: "test", text };
      try {
        if (text.includes("=")) return void readEquation(source, { scope, allowed: anything });
        katex.renderToString(typeset(parseValue(source, scope)), { strict: false });
        read(text, scope);
        accepted++;
      } catch (error) {
        if (!(error instanceof Refusal)) throw error;
      }
    });
    fc.assert(property, { seed: 1, numRuns: 15_000 });
    expect(accepted).toBeGreaterThan(300);
  });
});

describe("typesetting", () => {
  const texOf = (text: string) => typeset(parseValue({ key: "test", text }, scopeOf()));

  it("is accepted by KaTeX", () => {
    for (const [text] of readings) expect(katex.renderToString(texOf(text))).toContain("katex");
  });

  it.each([
    ["1/2x", String.raw`\frac{1}{2}\,x`],
    ["x/2y", String.raw`\frac{x}{2\,y}`],
    ["a*-b", String.raw`a\,\left(-b\right)`],
    ["1e-7^x", String.raw`{\left(1\cdot 10^{-7}\right)}^{x}`],
    ["not x < 1", String.raw`\text{not }\left(x < 1\right)`],
  ])("shows how %s was read", (text, tex) => expect(texOf(text)).toBe(tex));
});

describe("functions", () => {
  it.each(Object.entries(special.values))("%s matches SciPy", (text, values) => {
    special.x.forEach((at, i) =>
      expect(Math.abs(valueOf(text, [at]) - values[i])).toBeLessThanOrEqual(1e-12 * Math.abs(values[i])),
    );
  });

  it.each([
    ...Object.keys(unaryFunctions).map((name) => `${name}(${name === "acosh" ? "1 + " : ""}x*y + x^2)`),
    ...Object.keys(orderedFunctions).flatMap((name) => [`${name}(0, 3x)`, `${name}(2, 9x)`]),
    ..."x^y y^x x^x x/(x+y) atan2(y,x) atan2(x,y) min(x^2,y) max(x^2,-y) hypot(x,y) mod(5x,y) sech(x) log10(x)".split(
      " ",
    ),
    ..."franke(x,y) peaks(x,y) r^3 theta x<y?x^3:x".split(" "),
  ])("the derivatives of %s match differences", (text) => {
    for (const inner of [text, `dx(${text})`]) {
      const at = (step: number) => valueOf(inner, [x + step * 1e-4, y]);
      const slope = (8 * (at(1) - at(-1)) - at(2) + at(-2)) / 12e-4;
      expect(Math.abs(valueOf(`dx(${inner})`) - slope)).toBeLessThan(1e-8 * (1 + Math.abs(slope)));
    }
  });

  it("differentiates even powers of r at the origin", () => {
    expect(["lap(exp(-r^2))", "lap(r*r)", "bilap(r^4)"].map((text) => valueOf(text, [0, 0]))).toEqual([-4, 4, 64]);
  });
});

describe("limits", () => {
  const nested = (depth: number) => `${"abs(".repeat(depth)}x${")".repeat(depth)}`;

  it("takes expressions at the limits", () => {
    expect(valueOf(`${"x+".repeat(9999)}x `)).toBeCloseTo(10_000 * x, 6);
    expect(valueOf(nested(200))).toBe(x);
    expect(valueOf(`${"(1+1*-".repeat(100)}x${")".repeat(100)}`)).toBeCloseTo(x, 12);
    expect(valueOf(`${"(0+1*".repeat(200)}x${")^1".repeat(200)}`)).toBe(x);
  });

  it.each([
    ["length", `${"x+".repeat(10_000)}x`, /20000/],
    ["brackets", nested(201), /200 deep/],
    ["signs", `${"-".repeat(19_000)}x`, /200 deep/],
    ["powers", `${"x^".repeat(9000)}x`, /200 deep/],
    ["denials", `${"not ".repeat(4000)}x`, /200 deep/],
    ["derivatives", `${"lap(".repeat(30)}tan(x*y)/cos(x^y)${")".repeat(30)}`, /100,000/],
  ])("refuses too many %s", (_, text, reason) => expect(refusalOf(() => read(text)).reason).toMatch(reason));

  it("shares definitions that double at each step", () => {
    const doubling = Object.fromEntries(Array.from({ length: 100 }, (_, k) => [`g${k + 1}`, `g${k} + g${k}`]));
    expect(valueOf("dx(g100)", [x], scopeOf(1, { g0: "x", ...doubling }))).toBe(2 ** 100);
  });
});
