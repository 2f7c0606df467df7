import type { View } from '../../library/index.ts'

export type Dialog =
  /** Of one article, or of a list. */
  | { name: 'export'; subject: number | View }
  | { name: 'add'; address?: string; folder?: string[] }
  | { name: 'keys' | 'feeds' | 'switcher' }
  | { name: 'rename'; path?: string[] }
  | { name: 'tags'; id: number }
  | { name: 'edit-tag'; tag: string }
  | { name: 'save'; address?: string }
