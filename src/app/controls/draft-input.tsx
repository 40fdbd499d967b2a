import { TextInput, type TextInputProps } from "@mantine/core";
import { type ReactNode, useState } from "react";
import { closeStep } from "../state/scene-store.ts";

interface Props extends Omit<TextInputProps, "value"> {
  value: string;
  /** Takes the text into the scene, or says what is wrong with it. */
  commit(text: string): string | void;
}

/** A box whose text may be unfinished while it has the focus. The scene only ever gets text that makes sense. */
export function DraftInput({ value, commit, ...rest }: Props): ReactNode {
  const [draft, setDraft] = useState<{ text: string; complaint?: string }>();
  return (
    <TextInput
      autoComplete="off"
      spellCheck={false}
      {...rest}
      value={draft?.text ?? value}
      error={draft?.complaint}
      onChange={({ target }) => setDraft({ text: target.value, complaint: commit(target.value) ?? undefined })}
      onKeyDown={({ key, ctrlKey, metaKey }) =>
        (key === "Enter" || ctrlKey || metaKey) && !draft?.complaint && setDraft(undefined)
      }
      onBlur={() => {
        setDraft(undefined);
        closeStep();
      }}
    />
  );
}
