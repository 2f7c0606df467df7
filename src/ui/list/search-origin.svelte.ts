import type { PlainView } from '../../library/index.ts'

/** The view that the open search began in, which it can be kept to. */
export const origin: { view?: PlainView } = $state({})
