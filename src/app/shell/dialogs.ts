export type Dialog =
  | { name: 'add'; address?: string; folder?: string[] }
  | { name: 'keys' | 'feeds' | 'switcher' }
  | { name: 'rename'; path?: string[] }
  | { name: 'tags'; id: number }
  | { name: 'edit-tag'; tag: string }
  | { name: 'save'; address?: string }
