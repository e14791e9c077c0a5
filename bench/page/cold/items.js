export const items = Array.from({ length: 1000 }, (_, id) => ({ id, name: `Item ${id}` }));
