import type { Kernel, KernelFamily, Profile } from "./kernel.ts";

/** The derivative of sign*s^p. */
function powerProfile(p: number, sign: number, order: number): Profile {
  if (p > order) return (s, lanes) => lanes.power(s, p, { factor: sign, order });
  return (s, lanes) => lanes.atCenter(s, 0, lanes.power(s, p, { factor: sign, order }));
}

/** The derivative of sign*s^p*log(s)/2, which keeps the form s^q*(a*log(s) + b). */
function logarithmicProfile(p: number, sign: number, order: number): Profile {
  let [a, b] = [sign / 2, 0];
  for (let k = 0; k < order; k++) [a, b] = [a * (p - k), a + b * (p - k)];
  return (s, lanes) => {
    const values = lanes.times(p - order === 1 ? s : lanes.power(s, p - order), lanes.log(s, a, b));
    return p > order ? values : lanes.atCenter(s, 0, values);
  };
}

/** r^exponent, times log(r) if the exponent is even, signed to be conditionally positive definite. */
function radialPower(exponent: number, name: string, label: string): Kernel {
  const logarithmic = exponent % 2 === 0;
  const minDegree = Math.floor(exponent / 2);
  const sign = (-1) ** (minDegree + 1);
  const power = exponent === 1 ? String.raw`\varepsilon r` : String.raw`(\varepsilon r)^{${exponent}}`;
  return {
    name,
    label,
    formula: (sign < 0 ? "-" : "") + power + (logarithmic ? String.raw`\log(\varepsilon r)` : ""),
    smoothness: Math.ceil(exponent) - 1,
    minDegree,
    derivative: (order) => (logarithmic ? logarithmicProfile : powerProfile)(exponent / 2, sign, order),
  };
}

export const linear: Kernel = radialPower(1, "linear", "Linear");
export const thinPlateSpline: Kernel = radialPower(2, "thin_plate_spline", "Thin plate spline");
export const cubic: Kernel = radialPower(3, "cubic", "Cubic");
export const quintic: Kernel = radialPower(5, "quintic", "Quintic");

export const polyharmonic: KernelFamily = {
  name: "polyharmonic",
  key: "order",
  initial: 7,
  requirement: "a whole number from 1 to 30",
  accepts: (order) => Number.isInteger(order) && order >= 1 && order <= 30,
  member: (order) => radialPower(order, "polyharmonic", "Polyharmonic spline"),
};

export const realPower: KernelFamily = {
  name: "power",
  key: "exponent",
  initial: 4.5,
  requirement: "between 0 and 30, and not an even number, for which the kernel is a polynomial",
  accepts: (exponent) => exponent > 0 && exponent <= 30 && exponent % 2 !== 0,
  member: (exponent) => radialPower(exponent, "power", "Real power"),
};
