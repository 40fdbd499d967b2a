import type { Domain } from "../geometry/domain.ts";
import { indicesWhere, lengthOf, type Points, selectPoints, toList, toPoints } from "../geometry/points.ts";
import { Refusal } from "../refusal.ts";
import { plural } from "../words.ts";
import type { DomainSpec, Scene } from "./schema.ts";

function checkParts(domain: DomainSpec, key: string): void {
  if (!("of" in domain)) return;
  domain.of.forEach((part, k) => {
    if ("periodic" in part && part.periodic)
      throw new Refusal(`${key}.of[${k}].periodic`, "only a box that is the whole domain can be periodic.");
    checkParts(part, `${key}.of[${k}]`);
  });
}

/** For each axis, whether its two sides are joined; nothing if none is. */
export function periodicAxes({ domain, data }: Scene): boolean[] | undefined {
  if (domain) checkParts(domain, "domain");
  if (domain?.type !== "box" || !domain.periodic) return undefined;
  const axes = domain.periodic === true ? domain.min.map(() => true) : domain.periodic;
  if (axes.length !== domain.min.length)
    throw new Refusal("domain.periodic", `needs true, or ${plural(domain.min.length, "answer")}: one for each axis.`);
  if (!axes.includes(true)) return undefined;
  if (data) throw new Refusal("domain.periodic", "a table cannot be interpolated periodically. Remove this key.");
  return axes;
}

/** Drops the nodes on the far side of each joined axis, which repeat those on the near side. These are then inside. */
export function withoutSeams(nodes: Points, domain: Domain, periodic: boolean[] | undefined): Points {
  if (!periodic || !nodes.normals) return nodes;
  const isFar = (i: number): boolean => periodic.some((isJoined, axis) => isJoined && nodes.normals![axis][i] > 0);
  const kept = selectPoints(
    nodes,
    indicesWhere(nodes.count, (i) => !isFar(i)),
  );
  const normals = toList({ count: kept.count, axes: kept.normals! }).map((normal) => {
    const open = normal.map((component, axis) => (periodic[axis] ? 0 : component));
    return open.map((component) => component && component / lengthOf(open));
  });
  return { ...kept, normals: toPoints(normals, domain.dimension).axes };
}
