import { type Command, InvalidArgumentError, Option } from "commander";
import { Refusal } from "../core/refusal.ts";
import { type Answers, Question, type Topic, topics } from "../io/table/index.ts";

/** The flags for the table of data have no prefix. Those for the table of points begin `--at-`. */
export type Prefix = "" | "at-";

const descriptions: Record<keyof Answers, string> = {
  delimiter: "what stands between cells",
  decimal: "the decimal mark in a number such as 1,234",
  header: "whether the first row names the columns",
  rowNumbers: "whether the first column only numbers the rows",
  badRows: "leave out rows with an unreadable number",
  encoding: "the code page of an old file, such as windows-1251",
};

const keys = Object.keys(descriptions) as (keyof Answers)[];

function flagOf(key: string, prefix: Prefix): string {
  return `--${prefix}${key.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}`;
}

function encodingArgument(label: string): string {
  try {
    return new TextDecoder(label).encoding;
  } catch {
    throw new InvalidArgumentError("It must name a code page, such as windows-1251 or shift_jis.");
  }
}

export function addTableFlags(command: Command, prefix: Prefix): void {
  for (const key of keys) {
    const option = new Option(`${flagOf(key, prefix)} <${key === "encoding" ? "name" : "answer"}>`, descriptions[key]);
    if (key === "encoding") option.argParser(encodingArgument);
    else option.choices(topics[key as Topic]);
    command.addOption(
      option.hideHelp(prefix !== "").helpGroup("Reading TABLE (for POINTS, write --at-decimal and so on):"),
    );
  }
}

export function answersFrom(command: Command, prefix: Prefix): Answers {
  const valueOf = (key: string): unknown => command.getOptionValue(new Option(flagOf(key, prefix)).attributeName());
  return Object.fromEntries(keys.map((key) => [key, valueOf(key)]));
}

/** Turns a question about a table into a refusal that names the flag for each answer. */
export function askingByFlags<Value>(prefix: Prefix, read: () => Value): Value {
  try {
    return read();
  } catch (error) {
    if (!(error instanceof Question)) throw error;
    const ways = error.options.map(({ label, answers }) => {
      const flags = Object.entries(answers).map(([key, answer]) => `${flagOf(key, prefix)} ${answer}`);
      return `${flags.join(" ")} (${label[0].toLowerCase()}${label.slice(1)})`;
    });
    throw new Refusal(
      error.key,
      `${error.reason} ${ways.length > 1 ? "Add" : "Mend it, or add"} ${ways.join(" or ")}.`,
    );
  }
}
