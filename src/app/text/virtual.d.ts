declare module 'virtual:messages' {
  export type Compiled = Record<string, (values: object) => string>
  const languages: Record<string, Record<'launch' | 'rest', () => Promise<{ default: Compiled }>>>
  export default languages
}
