import { Refusal } from "../../core/refusal.ts";

/** What a file may leave open, and the possible answers. */
export const topics = {
  delimiter: ["comma", "semicolon", "tab", "space", "bar"],
  decimal: ["point", "comma"],
  header: ["yes", "no"],
  rowNumbers: ["yes", "no"],
  badRows: ["skip"],
} as const;

export type Topic = keyof typeof topics;

/** `encoding` names a code page, such as `windows-1251`. It is never asked for, since only names depend on it. */
export type Answers = { [Key in Topic]?: (typeof topics)[Key][number] } & { encoding?: string };

export interface Option {
  label: string;
  /** Merge these into the answers so far, and read the table again. */
  answers: Answers;
}

/** A table that can be read in more than one way. */
export class Question extends Refusal {
  readonly options: Option[];

  constructor(name: string, reason: string, options: Option[]) {
    super(name, reason);
    this.name = "Question";
    this.options = options;
  }
}

/** A piece of the file, short enough for a message. */
export function quoted(text: string): string {
  return `"${text.length > 60 ? `${text.slice(0, 60)}…` : text}"`;
}
