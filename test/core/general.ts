export const interval = { type: "box", min: [0], max: [1] };
export const square = { type: "box", min: [0, 0], max: [1, 1] };
export const everywhere = (...conditions) => [{ conditions }];
