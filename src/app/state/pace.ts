// How the steady runner and the player share out their work.

/** Cells across a picture while the input moves, and once it rests. */
export const resolutions = { quick: 36, fine: 110 };
/** The input rests once nothing has changed for this long. */
export const restMs = 300;
/** A job that has run this long shows its progress, and is ended rather than awaited if the scene moves on. */
export const patienceMs = 400;
