import { Button } from "@mantine/core";
import type { ReactNode } from "react";
import type { Remedy } from "../../core/refusal.ts";
import { setKeys } from "../state/scene-store.ts";

export function Remedies({ remedies = [] }: { remedies?: Remedy[] }): ReactNode {
  return remedies.map(({ label, set }) => (
    <Button key={label} size="compact-xs" ml={6} onClick={() => setKeys(set)}>
      {label}
    </Button>
  ));
}
