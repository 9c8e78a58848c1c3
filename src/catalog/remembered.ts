/**
 * Keeps what `make` gives for an object, such as a catalog, for as long as that object lives. Further arguments choose
 * among its values. All callers get the same value, so none may change it.
 */
/* @__NO_SIDE_EFFECTS__ */
export function remembered<Owner extends object, Keys extends (string | number)[], Value>(
  make: (owner: Owner, ...keys: Keys) => Value,
): (owner: Owner, ...keys: Keys) => Value {
  const byOwner = new WeakMap<Owner, Map<string, Value>>();
  return (owner, ...keys) => {
    let values = byOwner.get(owner);
    if (!values) byOwner.set(owner, (values = new Map()));
    const key = keys.join('\n');
    if (!values.has(key)) values.set(key, make(owner, ...keys));
    return values.get(key) as Value;
  };
}
