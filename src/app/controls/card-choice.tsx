import { Checkbox, type CheckboxGroupProps } from "@mantine/core";
import type { ReactNode } from "react";
import { sentence } from "../labels.ts";
import { cardNames } from "../state/view-store.ts";

interface Props extends Omit<CheckboxGroupProps, "children"> {
  onChange(cards: string[]): void;
}

/** Which of the four pictures to show. The last one cannot be taken away. */
export function CardChoice({ onChange, ...rest }: Props): ReactNode {
  return (
    <Checkbox.Group {...rest} onChange={(chosen) => chosen.length > 0 && onChange(chosen)}>
      <div className="card-choice">
        {cardNames.map((name) => (
          <Checkbox key={name} value={name} label={sentence(name)} />
        ))}
      </div>
    </Checkbox.Group>
  );
}
