/**
 * Remembers what `make` gives for up to `capacity` keys, then starts afresh. The latest key is
 * checked first, since a column mostly repeats one zone or pattern. A throw is not remembered.
 */
export function boundedCache<Key, Value>(make: (key: Key) => Value, capacity = 1_000): (key: Key) => Value {
  const values = new Map<Key, Value>();
  let latestKey: Key | undefined;
  let latestValue: Value | undefined;
  return (key) => {
    if (key === latestKey && latestValue !== undefined) return latestValue;
    let value = values.get(key);
    if (value === undefined) {
      value = make(key);
      if (values.size >= capacity) values.clear();
      values.set(key, value);
    }
    latestKey = key;
    latestValue = value;
    return value;
  };
}
