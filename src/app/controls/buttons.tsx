import { Button, CloseButton } from "@mantine/core";
import { IconPlus } from "@tabler/icons-react";
import type { ReactNode } from "react";

export function AddButton({ children, onClick }: { children: string; onClick: () => void }): ReactNode {
  return (
    <Button
      variant="subtle"
      size="compact-xs"
      px={4}
      leftSection={<IconPlus size={13} />}
      aria-label={`Add ${children}`}
      onClick={onClick}
    >
      {children}
    </Button>
  );
}

export function RemoveButton({ what, onClick }: { what: string; onClick: () => void }): ReactNode {
  return (
    <CloseButton size={24} iconSize={15} aria-label={`Remove ${what}`} title={`Remove ${what}`} onClick={onClick} />
  );
}
