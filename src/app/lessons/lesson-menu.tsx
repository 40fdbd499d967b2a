import { ActionIcon, Menu } from "@mantine/core";
import { IconDots } from "@tabler/icons-react";
import type { ReactNode } from "react";
import { valueOrThrow } from "../../../workers/outcome.ts";
import type { Result } from "../../core/scene/result.ts";
import type { Scene } from "../../core/scene/schema.ts";
import { checkLesson } from "../../lessons/check.ts";
import { download } from "../files/download.ts";
import { pool } from "../state/engine-pool.ts";
import { notify, notifyFailure } from "../state/notices.ts";
import { hashOf } from "./address.ts";
import type { Entry } from "./course.ts";
import { goTo, keepScene } from "./session.ts";

const mostFaults = 6;

async function solved(scene: Scene): Promise<Result> {
  return valueOrThrow(await pool.run(async (engine) => await engine.judge(scene)));
}

async function check({ lesson }: Entry): Promise<void> {
  const title = "Check of the lesson";
  notify({ title, message: "Solving every step…", tone: "good" });
  const faults = await checkLesson(lesson, solved);
  const more = faults.length > mostFaults ? ` And ${faults.length - mostFaults} more.` : "";
  if (faults.length > 0) notify({ title, message: faults.slice(0, mostFaults).join(" ") + more, tone: "bad" });
  else notify({ title, message: "Every claim holds, and every task's answer works.", tone: "good" });
}

async function copyLink(entry: Entry): Promise<void> {
  try {
    await navigator.clipboard.writeText(new URL(hashOf(entry), location.href).href);
    notify({ title: "Link copied", message: "It opens this lesson at its first step.", tone: "good" });
  } catch {
    notifyFailure("The link could not be copied", "Copy it from the address bar, which leads to this step.");
  }
}

export function LessonMenu({ entry, index }: { entry: Entry; index: number }): ReactNode {
  return (
    <Menu position="bottom-end">
      <Menu.Target>
        <ActionIcon variant="default" size={28} aria-label="More about this lesson" title="More about this lesson">
          <IconDots size={18} />
        </ActionIcon>
      </Menu.Target>
      <Menu.Dropdown>
        <Menu.Item onClick={() => goTo(entry, index)}>Reset this step's scene</Menu.Item>
        <Menu.Item onClick={keepScene}>Leave, and keep this scene</Menu.Item>
        <Menu.Label>For teachers</Menu.Label>
        <Menu.Item onClick={() => copyLink(entry)}>Copy a link to the lesson</Menu.Item>
        <Menu.Item onClick={() => download(`${entry.id ?? "lesson"}.yaml`, entry.source, "application/yaml")}>
          Save the lesson's file
        </Menu.Item>
        <Menu.Item onClick={() => check(entry)}>Check its numbers</Menu.Item>
      </Menu.Dropdown>
    </Menu>
  );
}
