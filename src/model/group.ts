// `Map.groupBy` needs Safari 17.4.

export function addTo<Key, T>(groups: Map<Key, T[]>, key: Key, member: T): void {
  if (!groups.get(key)?.push(member)) groups.set(key, [member])
}

/** Members whose key is `false` are left out. */
export function group<T, Key>(list: Iterable<T>, keyOf: (member: T) => Key | false): Map<Key, T[]> {
  const groups = new Map<Key, T[]>()
  for (const member of list) {
    const key = keyOf(member)
    if (key !== false) addTo(groups, key, member)
  }
  return groups
}
