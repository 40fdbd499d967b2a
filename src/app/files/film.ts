/** A run that can be shown frame by frame, and so exported as an animation. */
export interface Film {
  count: number;
  /** Settles once the stores hold frame k, counted from 0. The exporter then waits for the pictures itself. */
  show(frame: number): Promise<void>;
  /** A few words to print on the frame, such as its time. */
  caption(frame: number): string;
  /** Goes back to what was on show when this film was handed out. */
  restore(): void;
}

/** Gives its film, or nothing while the scene has no run of its kind. It is asked whenever the Export menu opens. */
export type FilmSource = () => Film | undefined;

const sources = new Set<FilmSource>();

/** Returns the function that withdraws the source, as an effect needs. */
export function registerFilm(source: FilmSource): () => void {
  sources.add(source);
  return () => void sources.delete(source);
}

export function currentFilm(): Film | undefined {
  return [...sources].map((source) => source()).find((film) => film !== undefined && film.count > 1);
}
