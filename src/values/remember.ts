interface Store<Key, Value> {
  get(key: Key): Value | undefined;
  set(key: Key, value: Value): unknown;
}

/** The value that a Map or WeakMap holds for a key, made and stored the first time it is asked for. */
export function remember<Key, Value>(store: Store<Key, Value>, key: Key, create: (key: Key) => NoInfer<Value>): Value {
  let value = store.get(key);
  if (value === undefined) store.set(key, (value = create(key)));
  return value;
}
