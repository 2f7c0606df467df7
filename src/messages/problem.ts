/** What went wrong, as the parts below `app/` report it. `app/` puts it into words. */
export interface Problem {
  code?: string
  values?: Record<string, string | number>
  /** In English, for a caller without the catalogue. Older records and extensions give nothing else. */
  message?: string
}

export type Explained = Problem & { message: string }

/** Makes problems from one part of the English catalogue, whose messages take only plain values. */
export const problemsFrom =
  <Code extends string>(english: Record<Code, string>) =>
  (code: Code, values: Problem['values'] = {}): Explained => ({
    code,
    values,
    message: english[code].replace(/\{(\w+)\}/g, (_, name) => String(values[name])),
  })

/** An error that carries a problem. `kind` is what logic reads; several codes may share one. */
export class ProblemError<Kind extends string> extends Error {
  readonly kind: Kind
  readonly code?: string
  readonly values?: Problem['values']

  constructor(kind: Kind, problem: Explained | string) {
    const { code, values, message }: Explained = typeof problem === 'string' ? { message: problem } : problem
    super(message)
    this.kind = kind
    this.code = code
    this.values = values
  }
}
