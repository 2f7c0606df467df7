export type JsonRecord = Record<string, unknown>

/** Sets an own property. Assigning to `__proto__` would replace the record's prototype instead. */
export function put(record: JsonRecord, key: string, value: unknown): void {
  if (key !== '__proto__') record[key] = value
  else Object.defineProperty(record, key, { value, enumerable: true, writable: true, configurable: true })
}
