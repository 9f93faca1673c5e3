/**
 * Remembers what `make` gives for up to `capacity` keys, then starts afresh. The latest two keys are
 * checked first, since a column mostly repeats one pattern, or one zone or two. A throw is not remembered.
 */
export function boundedCache<Key, Value>(make: (key: Key) => Value, capacity = 1_000): (key: Key) => Value {
  const values = new Map<Key, Value>();
  let latestKey: Key | undefined;
  let latestValue: Value | undefined;
  let formerKey: Key | undefined;
  let formerValue: Value | undefined;

  function lookUp(key: Key): Value {
    let value = values.get(key);
    if (value === undefined) {
      value = make(key);
      if (values.size >= capacity) values.clear();
      values.set(key, value);
    }
    formerKey = latestKey;
    formerValue = latestValue;
    latestKey = key;
    return (latestValue = value);
  }

  return (key) =>
    (key === latestKey ? latestValue : key === formerKey ? formerValue : undefined) ?? lookUp(key);
}
