import { Notification } from "@mantine/core";
import type { ReactNode } from "react";
import { dismiss, useNotices } from "../state/notices.ts";

export function Notices(): ReactNode {
  const notices = useNotices((state) => state.notices);
  return (
    <div className="notices">
      {notices.map((notice) => (
        <Notification
          key={notice.title}
          withBorder
          title={notice.title}
          color={notice.tone === "bad" ? "red" : "teal"}
          loading={notice.tone === "busy"}
          role={notice.tone === "busy" ? "status" : "alert"}
          closeButtonProps={{ "aria-label": notice.cancel ? "Cancel the export" : "Dismiss" }}
          onClose={notice.cancel ?? (() => dismiss(notice))}
        >
          {notice.message}
        </Notification>
      ))}
    </div>
  );
}
