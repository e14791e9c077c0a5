export const contactOf = (id) => ({ id, name: `Contact ${id}` });
export const createContacts = () => Array.from({ length: 1000 }, (_, id) => contactOf(id));
export const SETTINGS = { id: 'contacts', selection: 'multiple' };
