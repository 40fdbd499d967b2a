import { type ReactNode, useId } from "react";
import { sentence } from "../labels.ts";
import { valueAt } from "../state/keys.ts";
import { useRun } from "../state/run-store.ts";
import { closeStep, setKeys, useScene } from "../state/scene-store.ts";
import { Tex } from "./tex.tsx";

interface Props {
  sceneKey: string;
  label: string;
  /** Stands before the text, in place of a label above it. */
  prefix?: ReactNode;
  placeholder?: string;
  /** Its name in the glossary, if that is not its label. */
  term?: string;
  /** Emptying the box removes the key. */
  isOptional?: boolean;
  onChange?: (text: string, step: string) => void;
  action?: ReactNode;
}

/** A typed expression with its typeset reading, or its mistake marked in place. */
export function ExpressionInput({
  sceneKey,
  label,
  prefix,
  placeholder,
  term,
  isOptional,
  onChange,
  action,
}: Props): ReactNode {
  const id = useId();
  const text = useScene(({ scene }) => String(valueAt(scene, sceneKey) ?? ""));
  const tex = useRun(({ echoes }) => echoes[sceneKey]);
  const mistake = useRun(({ refusal }) => (refusal?.key === sceneKey ? refusal : undefined));
  const span = mistake && String(valueAt(mistake.scene, sceneKey)) === text ? mistake.span : undefined;
  const change = (typed: string): void => {
    if (onChange) onChange(typed, sceneKey);
    else setKeys({ [sceneKey]: isOptional && typed.trim() === "" ? undefined : typed }, sceneKey);
  };
  return (
    <div className="expression">
      {prefix === undefined && <label htmlFor={id}>{label}</label>}
      <div className="row">
        {prefix !== undefined && <span className="prefix">{prefix}</span>}
        <div className="typed" data-invalid={mistake !== undefined}>
          {/* The same text lies under the box: it carries the mark, and gives the box its height. */}
          <div aria-hidden>
            {text.slice(0, span?.start)}
            {span && <mark>{text.slice(span.start, span.end) || " "}</mark>}
            {span && text.slice(span.end)}{" "}
          </div>
          <textarea
            id={id}
            rows={1}
            value={text}
            placeholder={placeholder}
            aria-label={label}
            data-term={term}
            aria-invalid={mistake !== undefined}
            aria-describedby={`${id}-note`}
            spellCheck={false}
            autoCapitalize="off"
            autoCorrect="off"
            onChange={(event) => change(event.target.value.replaceAll("\n", " "))}
            onKeyDown={(event) => event.key === "Enter" && event.preventDefault()}
            onBlur={closeStep}
          />
        </div>
        {action}
      </div>
      <div id={`${id}-note`} className={mistake ? "mistake" : "echo"}>
        {mistake
          ? mistake.reason && sentence(mistake.reason)
          : tex && text && <Tex tex={String.raw`\displaystyle ${tex}`} />}
      </div>
    </div>
  );
}
