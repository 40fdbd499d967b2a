import { Button } from "@mantine/core";
import type { ReactNode } from "react";
import { useShallow } from "zustand/react/shallow";
import { Remedies } from "../controls/remedies.tsx";
import { sentence } from "../labels.ts";
import { Message } from "../panels/message.tsx";
import { usePlayer } from "./player-store.ts";
import { prolong, restart, seek } from "./player.ts";

function Action({ children, onClick }: { children: string; onClick(): unknown }): ReactNode {
  return (
    <Button size="compact-xs" ml={6} variant="default" onClick={onClick}>
      {children}
    </Button>
  );
}

/** What the status bar says of a run that has no verdict, or none yet. */
export function RunMessage(): ReactNode {
  const { isDone, isTouched, trouble, isPlaying } = usePlayer(
    useShallow(({ film, isPlaying: plays }) => {
      const { isDone: done, isTouched: touched, trouble: cause } = film!.status;
      return { isDone: done, isTouched: touched, trouble: cause, isPlaying: plays };
    }),
  );
  if (trouble)
    return (
      <Message tone="bad">
        <b>Stopped.</b> {sentence(trouble.message)}
        <Remedies remedies={trouble.remedies} />
        {isTouched && <Action onClick={restart}>Run it afresh</Action>}
      </Message>
    );
  if (isTouched)
    return (
      <Message tone="doubtful">
        No verdict: this run was painted, changed or prolonged on the way, so it is not the solution of the scene.
        {isDone && <Action onClick={prolong}>Keep going</Action>}
        <Action onClick={restart}>Run it afresh</Action>
      </Message>
    );
  return (
    <Message tone="waiting">
      {isPlaying ? "Running. Paint, or drag a parameter." : "Not at the end yet."} The verdict comes at the end.
      <Action onClick={() => seek(Infinity)}>Skip to the end</Action>
    </Message>
  );
}
