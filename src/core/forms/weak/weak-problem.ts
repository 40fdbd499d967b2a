import type { Differentiator } from "../../expression/derivative.ts";
import { unknownKey, unknownsOf } from "../../expression/tree.ts";
import type { Break } from "../../geometry/cutter.ts";
import type { Domain } from "../../geometry/domain.ts";
import { indicesWhere, type Point, type Points, selectPoints } from "../../geometry/points.ts";
import { smallLu } from "../../linalg/small-lu.ts";
import { dot } from "../../linalg/vector.ts";
import { divergenceForm } from "../../problem/flux.ts";
import { boundaryPartsAt, type Condition, type Problem } from "../../problem/problem.ts";
import { addAffine, type Affine, affineSampler, type Integrands, slopeOf, zeroAffine } from "./integrands.ts";
import { partChanges } from "./part-changes.ts";
import { slopesVary, varyingTerms } from "./varying-conditions.ts";

export interface BoundaryTreatment {
  /** Put natural conditions into the boundary integral. */
  natural: boolean;
  /** Impose conditions on a field's value by Nitsche's method, with this penalty for each point. */
  penalty?: (point: number) => number;
}

type Sampler = (points: Points) => Affine;

/** The combination of `vectors` that equals `target`, if there is one. */
function combination(vectors: number[][], target: number[]): Float64Array | undefined {
  const n = vectors.length;
  const lengths = vectors.map((vector) => Math.sqrt(dot(vector, vector)));
  const gram = new Float64Array(n * n).map(
    (_, k) => dot(vectors[k % n], vectors[Math.floor(k / n)]) / lengths[k % n] / lengths[Math.floor(k / n)],
  );
  const amounts = smallLu(
    gram,
    n,
    1e-12,
  )?.(Float64Array.from(vectors, (vector, k) => dot(vector, target) / lengths[k])).map(
    (amount, k) => amount / lengths[k],
  );
  const missed =
    amounts && target.map((value, f) => value - vectors.reduce((sum, vector, k) => sum + amounts[k] * vector[f], 0));
  return missed && dot(missed, missed) < 1e-4 * dot(target, target) ? amounts : undefined;
}

/**
 * The equations times a test function w, integrated by parts:
 * integral of (w*rest - grad(w).flux) + boundary integral of w*flux.n = 0.
 */
export class WeakProblem {
  private readonly problem: Problem;
  private readonly fluxes: Sampler[][];
  private readonly rests: Sampler[];
  private readonly conditions = new Map<Condition, Sampler>();
  private readonly varying = new Map<Condition, { natural: Sampler; nitsche: Sampler[] }>();
  private breaks?: Break[];

  constructor(problem: Problem, dimension: number, differentiator: Differentiator) {
    this.problem = problem;
    const forms = problem.equations.map((equation) => ({
      key: equation.key,
      ...divergenceForm(equation, dimension, differentiator),
    }));
    this.fluxes = forms.map(({ key, flux }) => flux.map((component) => affineSampler(component, key, differentiator)));
    this.rests = forms.map(({ key, rest }) => affineSampler(rest, key, differentiator));
    for (const condition of problem.boundary.flatMap((part) => part.conditions)) {
      this.conditions.set(condition, affineSampler(condition.residual, condition.key, differentiator));
      const { flux } = forms[condition.owner];
      if (!slopesVary([...flux, condition.residual])) continue;
      const { natural, nitsche } = varyingTerms(condition, flux, differentiator);
      const [first, ...others] = [natural, ...nitsche].map((term) =>
        affineSampler(term, condition.key, differentiator),
      );
      this.varying.set(condition, { natural: first, nitsche: others });
    }
  }

  /** Whether the side with this normal is joined to its opposite. */
  isSeam(normal: Point): boolean {
    return this.problem.periodic?.some((isJoined, axis) => isJoined && Math.abs(normal[axis]) > 0.5) ?? false;
  }

  breaksOn(domain: Domain): Break[] {
    return (this.breaks ??= partChanges(this.problem, domain));
  }

  /** A test function that is constant has no gradient, and then the flux is not needed inside. */
  inVolume(points: Points, withGradient: boolean): Integrands {
    return this.rests.map((rest, k) => [
      rest(points),
      ...(withGradient ? this.fluxes[k] : []).map((flux) =>
        addAffine(zeroAffine(points.count), flux(points), () => -1),
      ),
    ]);
  }

  onEdge(points: Points): Integrands {
    return this.normalFluxes(points).map((flux) => [flux]);
  }

  /**
   * A condition is natural for an equation if its normal derivatives are a multiple of those in the normal flux; several
   * may be so together, as normal and shear traction are. The multiple of the conditions is taken off the flux, which
   * leaves the given data. `feet` are the true boundary points, which decide the part.
   */
  onBoundary(points: Points, feet: Points, { natural, penalty }: BoundaryTreatment): Integrands {
    const integrands = this.normalFluxes(points).map((flux) => [
      flux,
      ...(penalty ? points.axes.map(() => zeroAffine(points.count)) : []),
    ]);
    const parts = boundaryPartsAt(this.problem, feet);
    this.problem.boundary.forEach(({ conditions }, part) => {
      const places = indicesWhere(points.count, (i) => parts[i] === part);
      const here = selectPoints(points, places);
      const fluxes = this.normalFluxes(here);
      for (const { owner, given, amounts } of natural ? this.naturalAmounts(conditions, here, fluxes) : []) {
        given.forEach((condition, c) =>
          addAffine(integrands[owner][0], condition, (i) => -(amounts[i]?.[c] ?? 0), places),
        );
      }
      for (const condition of conditions) {
        const [varying, slots] = [this.varying.get(condition), integrands[condition.owner]];
        if (varying && natural && condition.order === 1) addAffine(slots[0], varying.natural(here), () => -1, places);
        if (!penalty || !isEssential(condition)) continue;
        if (!varying) this.addNitsche(integrands, condition, here, fluxes[condition.owner], places, penalty);
        varying?.nitsche.forEach((term, k) =>
          addAffine(slots[k], term(here), (i) => (k > 0 ? 1 : -penalty(places[i])), places),
        );
      }
    });
    return integrands;
  }

  /** For each equation, whether the conditions of a part are natural for it at each of these boundary points. */
  naturalAt(conditions: Condition[], points: Points): Map<number, boolean[]> {
    const found = this.naturalAmounts(conditions, points, this.normalFluxes(points));
    const verdicts = new Map(found.map(({ owner, amounts }) => [owner, amounts.map(Boolean)]));
    for (const condition of conditions.filter((own) => this.varying.has(own))) {
      const isNatural = this.problem.equations[condition.owner].order === 2;
      verdicts.set(
        condition.owner,
        Array.from({ length: points.count }, () => isNatural),
      );
    }
    return verdicts;
  }

  private normalFluxes(points: Points): Affine[] {
    return this.fluxes.map((flux) =>
      flux.reduce(
        (sum, component, axis) => addAffine(sum, component(points), (i) => points.normals![axis][i]),
        zeroAffine(points.count),
      ),
    );
  }

  private naturalAmounts(
    conditions: Condition[],
    points: Points,
    fluxes: Affine[],
  ): { owner: number; given: Affine[]; amounts: (Float64Array | undefined)[] }[] {
    const derivative = conditions.filter((condition) => condition.order === 1 && !this.varying.has(condition));
    const given = derivative.map((condition) => this.conditions.get(condition)!(points));
    return derivative.map(({ owner }) => ({
      owner,
      given,
      amounts: Array.from({ length: points.count }, (_, i) =>
        combination(
          given.map((affine) => this.normalSlopes(affine, points, i)),
          this.normalSlopes(fluxes[owner], points, i),
        ),
      ),
    }));
  }

  /** For each field, the coefficient of its normal derivative. */
  private normalSlopes(affine: Affine, points: Points, i: number): number[] {
    return this.problem.fields.map((_, field) =>
      points.normals!.reduce((sum, normal, axis) => sum + normal[i] * slopeOf(affine, field, axis, i), 0),
    );
  }

  /** Adds (flux(w).n - penalty*w)*(u - given), which keeps a symmetric problem symmetric. */
  private addNitsche(
    integrands: Integrands,
    condition: Condition,
    points: Points,
    flux: Affine,
    places: Int32Array,
    penalty: (point: number) => number,
  ): void {
    const { owner } = condition;
    const residual = this.conditions.get(condition)!(points);
    const scale = residual.terms.get(unknownKey({ field: owner, derivative: [0, 0, 0] }))!.coefficients;
    addAffine(
      integrands[owner][0],
      residual,
      (i) => (-penalty(places[i]) * this.normalSlopes(flux, points, i)[owner]) / scale[i],
      places,
    );
    // The equations may have been typed with any signs and factors, so each is measured by its own leading coefficient.
    const fluxes = this.normalFluxes(points);
    integrands.forEach((slots, field) => {
      const ratio = (i: number): number =>
        this.normalSlopes(fluxes[field], points, i)[field] / this.normalSlopes(flux, points, i)[owner];
      const likeness = (i: number): number =>
        field === owner ? 1 : Math.abs(Math.log10(Math.abs(ratio(i)))) < 1 ? Math.sign(ratio(i)) : 0;
      points.axes.forEach((_, axis) =>
        addAffine(slots[axis + 1], residual, (i) => (likeness(i) * slopeOf(flux, field, axis, i)) / scale[i], places),
      );
    });
  }
}

/** A condition that gives the value of its own field. */
export function isEssential({ order, terms, owner, rest }: Condition): boolean {
  const isFixed = !rest || unknownsOf([rest]).every(({ isScalar }) => isScalar);
  return order === 0 && terms.length === 1 && terms[0].field === owner && !terms[0].rate && isFixed;
}
