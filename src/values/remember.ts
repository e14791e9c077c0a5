/** Has a function work out each answer once. All are forgotten when there are many, since the keys may be data. */
export function remembering<Key, Value>(workOut: (key: Key) => Value, limit = 2000): (key: Key) => Value {
  const answers = new Map<Key, Value>();
  return (key) => {
    let answer = answers.get(key);
    if (answer !== undefined || answers.has(key)) return answer as Value;
    if (answers.size >= limit) answers.clear();
    answer = workOut(key);
    answers.set(key, answer);
    return answer;
  };
}

/** Has a parser keep its last answer, since a value is counted and then read at once. */
export function rememberingLast<Value>(
  parse: (text: string, locale: string | undefined) => Value,
): (text: string, locale: string | undefined) => Value {
  let lastText: string | undefined;
  let lastLocale: string | undefined;
  let answer: Value;
  return (text, locale) => {
    if (text !== lastText || locale !== lastLocale) {
      answer = parse(text, locale);
      lastText = text;
      lastLocale = locale;
    }
    return answer;
  };
}
