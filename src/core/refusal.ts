/** A stretch of an expression's text, as string offsets. */
export interface Span {
  start: number;
  end: number;
}

/** A change to the scene that would cure a problem: each dotted key gets the value beside it. */
export interface Remedy {
  label: string;
  set: Record<string, string | number | boolean>;
}

/** Input that cannot be solved as given. Any other exception is a fault of the engine. */
export class Refusal extends Error {
  /** Where in the scene, such as `boundary[0].conditions[1]`. */
  readonly key: string;
  readonly reason: string;
  readonly span?: Span;
  readonly remedies: Remedy[];
  /** Points of the domain to show, such as a node whose stencil failed. */
  readonly places: (readonly number[])[];

  constructor(
    key: string,
    reason: string,
    details: { span?: Span; remedies?: Remedy[]; places?: (readonly number[])[] } = {},
  ) {
    super(`${key}${details.span ? `, character ${details.span.start + 1}` : ""}: ${reason}`);
    this.name = "Refusal";
    this.key = key;
    this.reason = reason;
    this.span = details.span;
    this.remedies = details.remedies ?? [];
    this.places = details.places ?? [];
  }
}

/** Something the user should know about a result that was still computed. */
export interface Warning {
  code: string;
  message: string;
  remedies?: Remedy[];
}
