export interface Lap {
  milliseconds: number;
  /** Some of the answer, to check that both sides did the same job. */
  answer: ArrayLike<number>;
}

export type Runner = () => Promise<Lap>;

/** Times `work` but not `read`, which picks the numbers to compare. */
export function timed<Value>(work: () => Value | Promise<Value>, read: (value: Value) => ArrayLike<number>): Runner {
  return async () => {
    const start = performance.now();
    const value = await work();
    return { milliseconds: performance.now() - start, answer: read(value) };
  };
}

export function median(values: number[]): number {
  return values.toSorted((a, b) => a - b)[values.length >> 1];
}

function checkAgreement(ours: number[], theirs: number[]): void {
  const size = theirs.reduce((most, value) => Math.max(most, Math.abs(value)), 0);
  const gap = ours.reduce((most, value, i) => Math.max(most, Math.abs(value - theirs[i])), 0);
  if (ours.length !== theirs.length || !(gap < 1e-6 * size))
    throw new Error(`The answers differ by ${gap} in ${size}, so their times cannot be compared.`);
}

interface Times {
  ours: number;
  theirs: number;
}

/** Times two runners that solve the same problem. The first turns only warm up. */
export async function race(us: Runner, them: Runner, rounds = 11): Promise<Times> {
  await us();
  checkAgreement(Array.from((await us()).answer), Array.from((await them()).answer));
  return takeTurns(us, them, rounds);
}

/** Median times of two runners that take turns, so that a busy machine slows both. */
export async function takeTurns(us: Runner, them: Runner, rounds: number): Promise<Times> {
  const [ours, theirs]: number[][] = [[], []];
  for (let round = 0; round < rounds; round++) {
    ours.push((await us()).milliseconds);
    theirs.push((await them()).milliseconds);
  }
  return { ours: median(ours), theirs: median(theirs) };
}
