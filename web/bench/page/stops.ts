// Where a dragged slider stops, as shares of its track. Neighbours lie far enough apart to change
// all but the shortest sliders.

export const WARM_UP_STOPS = [0.95, 0.05];
export const TIMED_STOPS = [0.6, 0.1, 0.7, 0.2, 0.8, 0.35, 0.9];
