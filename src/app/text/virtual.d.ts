declare module 'virtual:messages' {
  export type Compiled = Record<string, (values: object) => string>
  export type Loader = () => Promise<{ default: (locale: string) => Compiled }>
  const languages: Record<string, { launch: Loader; rest: Loader }>
  export default languages
}
