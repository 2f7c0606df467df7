export type Dialog = { name: 'add'; address?: string } | { name: 'keys' | 'feeds' | 'rename' }
