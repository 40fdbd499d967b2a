/** The keys of a scene's method that refinement, the layer methods and the Laplace inversions read. */
export const adaptiveOptions = {};
