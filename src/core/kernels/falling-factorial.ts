/** a*(a - 1)*...*(a - count + 1) */
export function fallingFactorial(a: number, count: number): number {
  return count === 0 ? 1 : a * fallingFactorial(a - 1, count - 1);
}
