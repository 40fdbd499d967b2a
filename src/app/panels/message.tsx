import { IconAlertTriangle, IconCircleCheck, IconCircleX, IconHourglass } from "@tabler/icons-react";
import type { ReactNode } from "react";

const icons = { good: IconCircleCheck, doubtful: IconAlertTriangle, bad: IconCircleX, waiting: IconHourglass };

export function Message({ tone, children }: { tone: keyof typeof icons; children: ReactNode }): ReactNode {
  const Icon = icons[tone];
  return (
    <div className="message" data-tone={tone}>
      <Icon size={20} />
      <div>{children}</div>
    </div>
  );
}
