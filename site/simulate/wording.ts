export const seconds = (time: number): string => `${Number(time.toFixed(3))} s`;

export const amount = (count: number): string => count.toLocaleString('en');

export const counted = (count: number, noun: string): string => `${amount(count)} ${noun}${count === 1 ? '' : 's'}`;
