export function isSameList(one: readonly unknown[] | undefined, other: readonly unknown[]): boolean {
  return one?.length === other.length && one.every((value, position) => Object.is(value, other[position]));
}

/** Holds one value for as long as the inputs that it was made from stay the same. */
export class Memo<Value> {
  #inputs: readonly unknown[] | undefined;
  #value: Value | undefined;

  get(inputs: readonly unknown[], create: () => Value): Value {
    if (!isSameList(this.#inputs, inputs)) {
      this.#value = create();
      this.#inputs = inputs;
    }
    return this.#value as Value;
  }

  forget(): void {
    this.#inputs = this.#value = undefined;
  }
}
