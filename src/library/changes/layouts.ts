import { saveSettings, type LibraryState } from '../state/state.ts'

/** Layouts stay on their device and are stored by name, so each device moves its own when it hears of a rename. */
export function moveLayout(state: LibraryState, subject: string, from: string[], to: string[]): void {
  const keyOf = (name: string[]): string =>
    `${subject}:${subject === 'folder' ? JSON.stringify(name) : name[0]}`
  const { [keyOf(from)]: layout, ...others } = state.settings.layouts
  if (layout) saveSettings(state, { layouts: { ...others, [keyOf(to)]: layout } })
}
