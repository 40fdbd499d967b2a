const pair = new Float32Array(2);
const words = new Uint32Array(pair.buffer);

function scrambled(word: number): number {
  let bits = Math.imul(word ^ (word >>> 16), 0x7feb352d);
  bits = Math.imul(bits ^ (bits >>> 15), 0x846ca68b);
  return (bits ^ (bits >>> 16)) >>> 0;
}

/** A hash of two numbers, uniform in [-1, 1). It reads seven digits, so a node that rounding has moved keeps its value. */
export function noise(seed: number, place: number): number {
  [pair[0], pair[1]] = [seed, place + 0];
  return scrambled(scrambled(words[0] + 0x9e3779b9) + scrambled(words[1])) / 2 ** 31 - 1;
}
