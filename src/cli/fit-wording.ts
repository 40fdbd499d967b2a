import { Refusal, type Remedy, type Warning } from "../core/refusal.ts";
import { denseAlternative } from "../core/solvers/direct.ts";

/** The scene keys that `fit` has a flag for. */
const flags = new Map([
  ["method.name", "--method"],
  ["method.kernel", "--kernel"],
  ["method.epsilon", "--epsilon"],
  ["method.degree", "--degree"],
  ["method.smoothing", "--smoothing"],
  ["method.order", "--order"],
  ["method.exponent", "--exponent"],
  ["method.scaleAxes", "--scale-axes"],
  ["data.duplicates", "--duplicates"],
]);

function asFlag(key: string, value: unknown): string {
  return value === true ? flags.get(key)! : `${flags.get(key)} ${value}`;
}

/** Rewrites settings such as `"degree": 0` as flags, and adds the remedies that the text does not spell out. */
function reworded(text: string, remedies: Remedy[] = []): string {
  const plain = text
    .replace(denseAlternative, "Use --method rbf-fd, which fits each neighbourhood on its own.")
    .replace("Remove the key.", "Remove the flag.")
    .replace(/"(\w+)": ("\w+"|true|-?\d+(?:\.\d+)?)/g, (setting, name, value) => {
      const key = [...flags.keys()].find((candidate) => candidate.endsWith(`.${name}`));
      return key ? asFlag(key, JSON.parse(value)) : setting;
    });
  const further = remedies
    .filter(({ set }) => Object.keys(set).every((key) => flags.has(key)))
    .map(({ set }) =>
      Object.entries(set)
        .map(([key, value]) => asFlag(key, value))
        .join(" "),
    )
    .filter((words) => !plain.includes(words));
  return further.length > 0 ? `${plain} For example: ${further.join(", or ")}` : plain;
}

export function warningInFlags({ code, message, remedies }: Warning): Warning {
  return { code, message: reworded(message, remedies) };
}

/** The same refusal, headed by the flag or the file that it is about. */
export function refusalInFlags({ key, reason, remedies }: Refusal, table: string, points: string): Refusal {
  return new Refusal(flags.get(key) ?? (key.startsWith("probes") ? points : table), reworded(reason, remedies));
}
