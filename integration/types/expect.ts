type IsSame<One, Other> = (<T>() => T extends One ? 1 : 2) extends <T>() => T extends Other ? 1 : 2 ? true : false;

/** `typeOf(value).is<Type>(true)` compiles only for that very type, so `any` does not pass. */
export declare function typeOf<Actual>(value: Actual): { is<Expected>(proof: IsSame<Actual, Expected>): void };

export interface Film {
  id: number;
  title: string;
}
