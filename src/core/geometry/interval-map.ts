/** A point of an interval by its distances from both ends. The smaller keeps its digits where x itself has rounded to the end. */
export interface Place {
  fromLeft: number;
  fromRight: number;
}

/** A place x(s), with `slope` = dx/ds and `bend` = -x_ss/x_s. The bend is not finite where the slope vanishes. */
export interface MappedPlace extends Place {
  slope: number;
  bend: number;
}

/** The signed distance from a to b. */
export function stepBetween(a: Place, b: Place): number {
  return a.fromLeft < a.fromRight ? b.fromLeft - a.fromLeft : a.fromRight - b.fromRight;
}

export function placeBetween(a: Place, b: Place): Place {
  return { fromLeft: (a.fromLeft + b.fromLeft) / 2, fromRight: (a.fromRight + b.fromRight) / 2 };
}

export interface Stretch {
  length: number;
  /** How often g(s) = sin(pi*s/2) is applied. */
  maps: number;
  /**
   * How much of the range [-1, 1] of the maps is left out at each end. At 0 the end is stretched without limit and the
   * slope vanishes there; at 1 the end lies at the maps' middle, and is not stretched at all.
   */
  cuts: readonly [number, number];
  /** A layer inside, which a sinh map opens after the sine maps. */
  focus?: { fromLeft: number; width: number };
}

const quarterTurn = Math.PI / 2;

/** The distance from the end that `maps` sine maps carry to `distance`. */
export function beforeSineMaps(distance: number, maps: number): number {
  for (let k = 0; k < maps; k++) distance = (2 / quarterTurn) * Math.asin(Math.sqrt(distance / 2));
  return distance;
}

/** Runs forward on the distance d to the nearer end, and on slope/d, since the image and the slope both underflow. */
function sineMaps(s: number, maps: number): MappedPlace {
  let [d, slope, bend] = [1 - Math.abs(s), 1, 0];
  let rate = 1 / d;
  for (let k = 0; k < maps; k++) {
    const angle = Math.max(quarterTurn * d, 1e-300);
    bend += (Math.sign(s) * rate * angle) / Math.tan(angle);
    rate *= angle / Math.tan(angle / 2);
    slope *= quarterTurn * Math.sin(quarterTurn * d);
    d = 2 * Math.sin((quarterTurn * d) / 2) ** 2;
  }
  return { fromLeft: s < 0 ? d : 2 - d, fromRight: s < 0 ? 2 - d : d, slope, bend };
}

/** sinh(start + t) - sinh(start), without cancellation. */
const sinhRise = (start: number, t: number): number => 2 * Math.cosh(start + t / 2) * Math.sinh(t / 2);

/** The t at which `sinhRise` is `rise`. */
function sinhRun(start: number, rise: number): number {
  const [a, b] = [Math.sinh(start), Math.sinh(start) + rise];
  if (a * b <= 0) return Math.asinh(b) - start;
  return Math.asinh((rise * (a + b)) / (b * Math.hypot(1, a) + a * Math.hypot(1, b)));
}

/** A smooth map from the stretched coordinate s in [-1, 1] onto an interval, which opens thin layers into gentle ramps. */
export class IntervalMap {
  readonly stretch: Stretch;
  /** The sine maps act on `middle + half*s`, and their image is `span` long. */
  private readonly middle: number;
  private readonly half: number;
  private readonly span: number;
  /** With a focus, x = focus + width*sinh(t) for t from -left to right. */
  private readonly arcs?: { left: number; right: number; width: number };

  constructor(stretch: Stretch) {
    const { length, maps, cuts, focus } = stretch;
    const [left, right] = cuts.map((cut) => beforeSineMaps(cut, maps));
    this.stretch = stretch;
    this.middle = (left - right) / 2;
    this.half = 1 - (left + right) / 2;
    this.span = 2 - cuts[0] - cuts[1];
    this.arcs = focus && {
      left: Math.asinh(focus.fromLeft / focus.width),
      right: Math.asinh((length - focus.fromLeft) / focus.width),
      width: focus.width,
    };
  }

  at(s: number): MappedPlace {
    const { maps, cuts, length } = this.stretch;
    const image = sineMaps(Math.max(-1, Math.min(1, this.middle + this.half * s)), maps);
    const scale = (this.arcs ? this.arcs.left + this.arcs.right : length) / this.span;
    const fromLeft = s === -1 ? 0 : scale * Math.max(0, image.fromLeft - cuts[0]);
    const fromRight = s === 1 ? 0 : scale * Math.max(0, image.fromRight - cuts[1]);
    const isPinched = maps > 0 && ((s === -1 && cuts[0] === 0) || (s === 1 && cuts[1] === 0));
    const [slope, bend] = isPinched ? [0, Infinity] : [scale * this.half * image.slope, this.half * image.bend];
    if (!this.arcs) return { fromLeft, fromRight, slope, bend };
    const { left, right, width } = this.arcs;
    return {
      fromLeft: width * sinhRise(-left, fromLeft),
      fromRight: width * sinhRise(-right, fromRight),
      slope: width * Math.cosh(fromLeft - left) * slope,
      bend: bend - Math.tanh(fromLeft - left) * slope,
    };
  }

  /** The s of a place. One outside the interval gets that of the nearer end. */
  inverse({ fromLeft, fromRight }: Place): number {
    if (fromLeft <= 0 || fromRight <= 0) return fromLeft <= 0 ? -1 : 1;
    const { maps, cuts, length } = this.stretch;
    const { arcs, span } = this;
    const share = (distance: number, arc?: number): number =>
      arcs ? sinhRun(-arc!, distance / arcs.width) / (arcs.left + arcs.right) : distance / length;
    const left = cuts[0] + span * share(fromLeft, arcs?.left);
    const right = cuts[1] + span * share(fromRight, arcs?.right);
    const before = (left < right ? -1 : 1) * (1 - beforeSineMaps(Math.min(left, right), maps));
    return Math.max(-1, Math.min(1, (before - this.middle) / this.half));
  }
}
