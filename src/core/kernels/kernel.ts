import type { Lane, Lanes } from "./lanes.ts";

/** Computes one derivative of a kernel's profile for a batch of values s = (epsilon*r)^2. */
export type Profile = (s: Lane, lanes: Lanes) => Lane;

/** A radial function phi(epsilon*r), held as psi(s) with s = (epsilon*r)^2 so that smooth kernels need no special case at 0. */
export interface Kernel {
  name: string;
  label: string;
  /** TeX */
  formula: string;
  /** The highest order of derivative that is continuous at the center. */
  smoothness: number;
  /** The lowest degree of polynomial part that makes interpolation unique; -1 for a positive definite kernel. */
  minDegree: number;
  /**
   * A safe value of epsilon times the node spacing: accurate, and solvable on many nodes. Absent for powers of r, where
   * epsilon only rescales the kernel.
   */
  flatness?: number;
  /**
   * The derivative of psi of this order. Where it is infinite at s = 0 it must give 0 there: within the kernel's
   * smoothness it only occurs times a power of the distance that makes the limit 0.
   */
  derivative(order: number): Profile;
}

/** Kernels with one free number, which a scene gives under `key`. */
export interface KernelFamily {
  name: string;
  key: "order" | "exponent";
  initial: number;
  /** What the number must be, in words, and as a test. */
  requirement: string;
  accepts(value: number): boolean;
  member(value: number): Kernel;
}
