/** The sizes that the layout and the drawing share, in pixels. */
export const BOX_WIDTH = 236;
export const HEAD_HEIGHT = 32;
export const JOB_HEIGHT = 42;
const FOOT_HEIGHT = 26;
export const LABEL_WIDTH = 84;
export const LABEL_HEIGHT = 26;

export const MAX_SYSTEMS = 40;
export const MAX_JOBS = 20;
export const MAX_EDGES = 100;

export const boxHeight = (jobs: number): number => HEAD_HEIGHT + jobs * JOB_HEIGHT + FOOT_HEIGHT;
