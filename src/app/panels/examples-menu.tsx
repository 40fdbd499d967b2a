import { Button, Menu } from "@mantine/core";
import { IconChevronDown } from "@tabler/icons-react";
import type { ReactNode } from "react";
import { readScene } from "../../io/scene-file.ts";
import { examples } from "../examples.ts";
import { notifyFailure } from "../state/notices.ts";
import { earlierWork } from "../state/saved-scenes.ts";
import { setScene } from "../state/scene-store.ts";

const when = new Intl.DateTimeFormat("en-GB", { day: "numeric", month: "short", hour: "numeric", minute: "numeric" });

function reopen(text: string): void {
  try {
    setScene(readScene(text));
  } catch (error) {
    notifyFailure("That work could not be opened", error);
  }
}

function EarlierWork(): ReactNode {
  const shelf = earlierWork();
  return (
    shelf.length > 0 && (
      <div role="group" aria-label="Your earlier work">
        <Menu.Label aria-hidden>Your work in other tabs and earlier visits</Menu.Label>
        {shelf.map(({ key, title, time, text }) => (
          <Menu.Item key={key} rightSection={time && <small>{when.format(time)}</small>} onClick={() => reopen(text)}>
            Yours: {title ?? "untitled"}
          </Menu.Item>
        ))}
      </div>
    )
  );
}

export function ExamplesMenu(): ReactNode {
  return (
    <Menu position="bottom-start" shadow="md">
      <Menu.Target>
        <Button
          variant="default"
          size="compact-md"
          fz="sm"
          fw={500}
          pr={6}
          rightSection={<IconChevronDown size={15} />}
        >
          Examples
        </Button>
      </Menu.Target>
      <Menu.Dropdown>
        {examples.map((example) => (
          <Menu.Item key={example.title} onClick={() => setScene(example)}>
            {example.title}
          </Menu.Item>
        ))}
        <EarlierWork />
      </Menu.Dropdown>
    </Menu>
  );
}
