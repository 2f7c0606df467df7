import { createContext } from 'svelte'
import type { App } from '../app/app.svelte.ts'

export const [useApp, provideApp] = createContext<App>()
