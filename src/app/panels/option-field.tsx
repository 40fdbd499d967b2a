import { NativeSelect } from "@mantine/core";
import type { ReactNode } from "react";
import type { OptionSchema } from "../../../workers/jobs/menus.ts";
import { ExpressionInput } from "../controls/expression-input.tsx";
import { NumberField } from "../controls/number-field.tsx";
import { valueAt } from "../state/keys.ts";
import { setKeys, useScene } from "../state/scene-store.ts";
import { describeOption } from "./method-options.ts";

const isNumeric = ({ type }: OptionSchema): boolean => type === "number" || type === "integer";
const inWords = (text: string): string => ({ true: "yes", false: "no" })[text] ?? text;

/** What a menu can offer of a schema: words, yes and no, and objects of one number such as `{ radius: 2 }`. */
function choicesOf(schema: OptionSchema): [string, unknown][] {
  const keys = Object.entries(schema.properties ?? {});
  if (keys.length === 1 && isNumeric(keys[0][1])) return [[keys[0][0], { [keys[0][0]]: 2 }]];
  return (schema.type === "boolean" ? [true, false] : (schema.enum ?? [])).map((value) => [String(value), value]);
}

interface Props {
  name: string;
  schema?: OptionSchema;
  /** The method's own value. */
  usual?: string;
}

/** A menu, a box for a number, or both, as the option's schema allows. */
export function OptionField({ name, schema = {}, usual: own }: Props): ReactNode {
  const sceneKey = `method.${name}`;
  const value = useScene(({ scene }) => valueAt(scene, sceneKey));
  const description = describeOption(name);
  const { label, hint, prefix, note } = description;
  if (prefix)
    return (
      <div className="typed-option">
        <ExpressionInput sceneKey={sceneKey} label={label} prefix={prefix} placeholder={label} isOptional />
        {note && <p className="note">{note}</p>}
      </div>
    );
  const usual = own ?? description.usual;
  const forms = schema.anyOf ?? [schema];
  const choices = new Map(forms.flatMap(choicesOf));
  const takesNumber = forms.some(isNumeric);
  const placeholder = Array.isArray(value) ? "a list" : (usual ?? "default");
  if (choices.size === 0)
    return takesNumber && <NumberField label={label} title={hint} sceneKey={sceneKey} placeholder={placeholder} />;

  const chosen = typeof value === "object" && value ? Object.keys(value)[0] : String(value);
  const isChosen = typeof value !== "number" && choices.has(chosen);
  const unset = takesNumber ? "number" : usual ? `(${inWords(usual)})` : "default";
  return (
    <div className="row option" title={hint} data-wide={takesNumber}>
      <NativeSelect
        label={label}
        data={[{ value: "", label: unset }, ...[...choices.keys()].map((key) => ({ value: key, label: inWords(key) }))]}
        value={isChosen ? chosen : ""}
        onChange={({ target }) => setKeys({ [sceneKey]: choices.get(target.value) })}
      />
      {isChosen && typeof value === "object" && (
        <NumberField aria-label={`${label} ${chosen}`} sceneKey={`${sceneKey}.${chosen}`} />
      )}
      {!isChosen && takesNumber && (
        <NumberField aria-label={`${label} number`} sceneKey={sceneKey} placeholder={placeholder} />
      )}
    </div>
  );
}
