import { Checkbox, NativeSelect, SegmentedControl } from "@mantine/core";
import type { ReactNode } from "react";
import type { Bounds } from "../../core/geometry/points.ts";
import type { DomainSpec, Scene } from "../../core/scene/schema.ts";
import { setDomainPart } from "../canvas/shape-tools.ts";
import { AddButton, RemoveButton } from "../controls/buttons.tsx";
import { ExpressionInput } from "../controls/expression-input.tsx";
import { NumberField } from "../controls/number-field.tsx";
import { dimensionOf, unitBox, withDomain } from "../state/edits.ts";
import { useRun } from "../state/run-store.ts";
import { setKeys, useScene } from "../state/scene-store.ts";

const typeNames: Record<DomainSpec["type"], (string | undefined)[]> = {
  box: ["Interval", "Rectangle", "Box"],
  ball: ["Centred interval", "Disc", "Ball"],
  polygon: [undefined, "Polygon"],
  polar: [undefined, "Polar curve"],
  implicit: ["Inequality", "Inequality", "Inequality"],
  difference: ["With gaps", "With holes", "With holes"],
  union: ["Union", "Union", "Union"],
  intersection: ["Intersection", "Intersection", "Intersection"],
};

const tidy = (value: number): number => Number(value.toPrecision(6));

/** A part of the given type that fills about the same room as the domain does now. */
function starter(type: DomainSpec["type"], current: DomainSpec): DomainSpec {
  const dimension = dimensionOf(current);
  const known = useRun.getState().placed?.layout.bounds;
  const bounds = known?.min.length === dimension ? known : (unitBox(dimension) as Bounds);
  const [min, max] = [bounds.min.map(tidy), bounds.max.map(tidy)];
  const center = min.map((low, axis) => tidy((low + max[axis]) / 2));
  const radius = tidy(Math.min(...min.map((low, axis) => max[axis] - low)) / 2);
  const parts = "of" in current ? current.of : undefined;
  switch (type) {
    case "box":
      return { type, min, max };
    case "ball":
      return { type, center, radius };
    case "polygon":
      return {
        type,
        vertices: [min, [max[0], min[1]], [max[0], center[1]], center, [center[0], max[1]], [min[0], max[1]]],
      };
    case "polar":
      return { type, center, radius: `${radius}*(0.8 + 0.2*cos(5*theta))` };
    case "implicit": {
      const terms = center.map((middle, axis) => `(${"xyz"[axis]} ${middle < 0 ? "+" : "-"} ${Math.abs(middle)})^4`);
      return { type, min, max, inside: `${terms.join(" + ")} < ${tidy(0.95 * radius)}^4` };
    }
    case "difference":
      return { type, of: parts ?? [current, { type: "ball", center, radius: tidy(0.35 * radius) }] };
    default:
      return {
        type,
        of: parts ?? [current, { type: "ball", center: center.with(0, max[0]), radius: tidy(0.8 * radius) }],
      };
  }
}

const withFreshNodes = (scene: Scene): Scene => withDomain(scene, scene.domain!);

interface PartProps {
  part: DomainSpec;
  sceneKey: string;
  label: string;
  action?: ReactNode;
}

function Part({ part, sceneKey: key, label, action }: PartProps): ReactNode {
  const dimension = dimensionOf(part);
  const types = Object.entries(typeNames).flatMap(([value, names]) =>
    names[dimension - 1] ? [{ value, label: names[dimension - 1]! }] : [],
  );
  const numbers = (name: string, title: string, depth: 0 | 1 | 2): ReactNode => (
    <NumberField key={name} flex={1} sceneKey={`${key}.${name}`} label={title} depth={depth} adjust={withFreshNodes} />
  );
  const typed = (name: string, title: string): ReactNode => (
    <ExpressionInput
      sceneKey={`${key}.${name}`}
      label={title}
      onChange={(text, step) => setDomainPart(`${key}.${name}`, text, step)}
    />
  );
  return (
    <>
      <div className="row fields">
        <NativeSelect
          flex={1.5}
          label={label}
          data={types}
          value={part.type}
          onChange={({ target }) => setDomainPart(key, starter(target.value as DomainSpec["type"], part))}
        />
        {"min" in part && [numbers("min", "From", 1), numbers("max", "To", 1)]}
        {(part.type === "ball" || part.type === "polar") && numbers("center", "Centre", 1)}
        {part.type === "ball" && numbers("radius", "Radius", 0)}
        {action}
      </div>
      {part.type === "polygon" && numbers("vertices", "Corners", 2)}
      {part.type === "polar" && typed("radius", "Radius at the angle theta")}
      {part.type === "implicit" && typed("inside", "Inside where")}
      {"of" in part && (
        <div className="nested">
          {part.of.map((child, i) => {
            const name = part.type !== "difference" ? `Part ${i + 1}` : i === 0 ? "Outside" : `Hole ${i}`;
            const others = part.of.toSpliced(i, 1);
            const remove = (): void => setDomainPart(key, others.length === 1 ? others[0] : { ...part, of: others });
            return (
              <Part
                key={i}
                part={child}
                sceneKey={`${key}.of[${i}]`}
                label={name}
                action={i > 0 && <RemoveButton what={name} onClick={remove} />}
              />
            );
          })}
          <AddButton onClick={() => setDomainPart(`${key}.of`, [...part.of, another(part)])}>
            {part.type === "difference" ? "hole" : "part"}
          </AddButton>
        </div>
      )}
    </>
  );
}

/** A small ball, off to a different side each time. */
function another(whole: DomainSpec & { of: DomainSpec[] }): DomainSpec {
  const { center, radius } = starter("ball", whole) as DomainSpec & { type: "ball" };
  const angle = 2.4 * whole.of.length;
  const offset = [Math.cos(angle), Math.sin(angle), 0];
  return {
    type: "ball",
    center: center.map((middle, axis) => tidy(middle + Number((0.7 * radius * offset[axis]).toPrecision(2)))),
    radius: tidy(0.15 * radius),
  };
}

function Periodic({ min, periodic = false }: DomainSpec & { type: "box" }): ReactNode {
  const axes = min.map((_, axis) => (Array.isArray(periodic) ? periodic[axis] === true : periodic));
  function join(axis: number, isJoined: boolean): void {
    const chosen = axes.with(axis, isJoined);
    setKeys({ "domain.periodic": chosen.every(Boolean) || (chosen.some(Boolean) ? chosen : undefined) });
  }
  return (
    <div className="row periodic">
      <span data-term="periodic">Periodic in</span>
      {axes.map((isJoined, axis) => (
        <Checkbox
          key={axis}
          size="xs"
          label={"xyz"[axis]}
          aria-label={`Periodic in ${"xyz"[axis]}`}
          data-term="periodic"
          checked={isJoined}
          onChange={({ target }) => join(axis, target.checked)}
        />
      ))}
    </div>
  );
}

export function DomainPanel(): ReactNode {
  const domain = useScene(({ scene }) => scene.domain);
  const hasData = useScene(({ scene }) => scene.data !== undefined);
  const hasEquations = useScene(({ scene }) => scene.equations !== undefined);
  if (!domain) return <p className="note">The box round the data. Draw a polygon on the canvas to trim it.</p>;
  const dimensions = [1, 2, 3].map((dimension) => ({ value: String(dimension), label: `${dimension}D` }));
  return (
    <>
      {!hasData && (
        <SegmentedControl
          fullWidth
          size="xs"
          aria-label="Dimension"
          data={dimensions}
          value={String(dimensionOf(domain))}
          onChange={(dimension) => setDomainPart("domain", unitBox(Number(dimension)))}
        />
      )}
      <Part part={domain} sceneKey="domain" label="Shape" />
      {domain.type === "box" && (hasEquations || domain.periodic) && <Periodic {...domain} />}
    </>
  );
}
