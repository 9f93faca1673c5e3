import { boundedCache } from "./core/boundedCache";

/** A bounded cache that can be emptied. */
export function resettableCache<Key, Value>(
  make: (key: Key) => Value,
  capacity?: number,
): { get: (key: Key) => Value; reset(): void } {
  const cache = {
    get: boundedCache(make, capacity),
    reset(): void {
      cache.get = boundedCache(make, capacity);
    },
  };
  return cache;
}

const localeCaches: { reset(): void }[] = [];

/** A cache of what depends on the host's locale data or on the default locale. */
export function localeCache<Key, Value>(make: (key: Key) => Value): { get: (key: Key) => Value } {
  const cache = resettableCache(make, 100);
  localeCaches.push(cache);
  return cache;
}

export function resetLocaleCaches(): void {
  for (const cache of localeCaches) cache.reset();
}
