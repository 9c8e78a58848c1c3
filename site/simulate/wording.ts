export const seconds = (time: number): string => `${Number(time.toFixed(3))} s`;
