export const contactOf = (id) => ({ id, name: `Contact ${id}` });
export const createContacts = () => Array.from({ length: 1000 }, (_, id) => contactOf(id));
export const SETTINGS = { id: 'contacts', selection: 'multiple' };
export const TREE = {
  id: 'tree',
  treeChildren: 'parts',
  items: [{ id: 'branch', name: 'Branch', parts: [{ id: 'leaf', name: 'Leaf' }] }],
};
