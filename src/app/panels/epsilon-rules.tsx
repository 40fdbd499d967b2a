import { Button, Menu } from "@mantine/core";
import { IconChevronDown } from "@tabler/icons-react";
import type { ReactNode } from "react";
import type { MethodSpec } from "../../core/scene/schema.ts";
import { ExpressionInput } from "../controls/expression-input.tsx";
import { NumberField } from "../controls/number-field.tsx";
import { useRun } from "../state/run-store.ts";
import { setKeys } from "../state/scene-store.ts";

type RuleName = Extract<MethodSpec["epsilon"], object>["rule"];

interface Rule {
  label: string;
  /** What stands before each of its numbers. */
  numbers?: Record<string, string>;
  /** Its keys, chosen so that epsilon stays about what it was. */
  start?(epsilon: number, spacing: number): object;
  /** It gives each center an epsilon of its own. */
  varies?: boolean;
}

const round = (value: number): number => Number(value.toPrecision(2));

const rules: Record<RuleName, Rule> = {
  "leave-one-out": { label: "Least leave-one-out error" },
  likelihood: { label: "Greatest likelihood" },
  residual: { label: "Least residual between nodes" },
  condition: { label: "Target condition number", numbers: { value: "Condition" }, start: () => ({ value: 1e12 }) },
  free: { label: "One more unknown", numbers: { start: "From" }, start: (epsilon) => ({ start: round(epsilon) }) },
  hardy: { label: "Hardy’s rule" },
  franke: { label: "Franke’s rule" },
  spacing: {
    label: "From the local spacing",
    numbers: { value: "ε × spacing" },
    start: (epsilon, spacing) => ({ value: round(epsilon * spacing) }),
    varies: true,
  },
  random: {
    label: "Random in a range",
    numbers: { min: "From", max: "To" },
    start: (epsilon) => ({ min: round(0.7 * epsilon), max: round(1.3 * epsilon) }),
    varies: true,
  },
  formula: { label: "A formula of position", start: (epsilon) => ({ formula: String(round(epsilon)) }), varies: true },
};

export function RuleMenu({ used }: { used: number }): ReactNode {
  function choose(rule: string, { start }: Rule): void {
    setKeys({ "method.epsilon": { rule, ...start?.(used, useRun.getState().placed?.layout.spacing ?? 1) } });
  }
  return (
    <Menu position="top-end">
      <Menu.Target>
        <Button size="compact-sm" px={3} variant="default" aria-label="Rules for epsilon" title="Other rules for ε">
          <IconChevronDown size={15} />
        </Button>
      </Menu.Target>
      <Menu.Dropdown>
        {Object.entries(rules).map(([name, rule]) => (
          <Menu.Item key={name} onClick={() => choose(name, rule)}>
            {rule.label}
          </Menu.Item>
        ))}
      </Menu.Dropdown>
    </Menu>
  );
}

export function RuleFields({ rule }: { rule: RuleName }): ReactNode {
  const { label, numbers, varies } = rules[rule];
  return (
    <>
      <p className="note">
        {label}: the slider shows {varies ? "the median ε" : "the ε found"}.
      </p>
      {numbers && (
        <div className="row">
          {Object.entries(numbers).map(([key, name]) => (
            <NumberField key={key} className="row rule-number" label={name} sceneKey={`method.epsilon.${key}`} />
          ))}
        </div>
      )}
      {rule === "formula" && (
        <ExpressionInput sceneKey="method.epsilon.formula" label="Formula for epsilon" prefix="ε =" />
      )}
    </>
  );
}
