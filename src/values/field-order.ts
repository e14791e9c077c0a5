/** On the first item of a file, the names of its fields in order. An object puts those that are numbers first. */
export const FIELD_ORDER = /* @__PURE__ */ Symbol.for('v-list fields');
