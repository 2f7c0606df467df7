import type { Arguments, ParamsOf, ResultOf } from './table.ts'

export interface CallOptions {
  /** Buffers in the params to move instead of copying. */
  transfer?: Transferable[]
  /** Stops the waiting. The handler still runs to its end. */
  signal?: AbortSignal
}

type Name<Table> = keyof Table & string

export type BatchCall<Table> = {
  [Method in Name<Table>]: { method: Method } & (undefined extends ParamsOf<Table[Method]>
    ? { params?: ParamsOf<Table[Method]> }
    : { params: ParamsOf<Table[Method]> })
}[Name<Table>]

export interface Client<Table, Events = Record<never, never>> {
  call<Method extends Name<Table>>(
    method: Method,
    ...rest: Arguments<ParamsOf<Table[Method]>, [options: CallOptions]>
  ): Promise<ResultOf<Table[Method]>>
  notify<Method extends Name<Table>>(method: Method, ...rest: Arguments<ParamsOf<Table[Method]>>): void
  /** Sends the calls as one message, and gives each one's outcome in the same order. */
  batch<const Calls extends readonly BatchCall<Table>[]>(
    calls: Calls,
    options?: CallOptions,
  ): Promise<{ [I in keyof Calls]: PromiseSettledResult<ResultOf<Table[Calls[I]['method']]>> }>
  on<Event extends Name<Events>>(event: Event, listener: (params: Events[Event]) => void): () => void
  /** Fails the pending calls and all later ones. */
  close(reason?: string | Error): void
}
