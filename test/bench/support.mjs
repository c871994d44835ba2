export const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));

export const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];
