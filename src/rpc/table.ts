/** Methods by name. Each takes one params object, or nothing. */
export type MethodTable = Record<string, (params: never) => unknown>

export type Scoped<Prefix extends string, Table> = {
  [Name in keyof Table & string as `${Prefix}/${Name}`]: Table[Name]
}

export type ParamsOf<Method> = Method extends (...args: infer Args) => unknown
  ? Args extends []
    ? undefined
    : Args[0]
  : never

/** JSON-RPC has no undefined, so a handler's undefined arrives as null. */
export type ResultOf<Method> = Method extends (params: never) => infer Result ? Sent<Awaited<Result>> : never

type Sent<Value> = Value extends undefined ? null : Value

/** The arguments after a method's name: its params, optional where they may be left out, and then `Rest`. */
export type Arguments<Params, Rest extends unknown[] = []> = undefined extends Params
  ? [params?: Params, ...Partial<Rest>]
  : [params: Params, ...Partial<Rest>]

/** The same methods, each named `prefix/name`. */
export function scope<Prefix extends string, Table extends object>(
  prefix: Prefix,
  table: Table,
): Scoped<Prefix, Table> {
  const entries = Object.entries(table).map(([name, method]) => [`${prefix}/${name}`, method.bind(table)])
  return Object.fromEntries(entries)
}
