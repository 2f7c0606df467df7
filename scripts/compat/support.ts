import { createRequire } from 'node:module'
import type { CompatData, Identifier, SupportStatement } from '@mdn/browser-compat-data'
import { OLDEST } from '../build/targets.ts'

export const DATA: CompatData = createRequire(import.meta.url)('@mdn/browser-compat-data')

export interface Finding {
  file: string
  line: number
  feature: string
  missingIn: string[]
}

/** Safari's minor versions stay below 10, so they compare as numbers. */
const asNumber = (version: unknown): number => parseFloat(String(version).replace('≤', ''))

/** A prefix will do, since the build adds it. */
const has = (support: SupportStatement, version: string): boolean =>
  [support]
    .flat()
    .some(
      ({ version_added: added, version_removed: removed, flags, alternative_name: otherName }) =>
        !flags &&
        !otherName &&
        asNumber(added) <= asNumber(version) &&
        !(asNumber(removed) <= asNumber(version)),
    )

/** The oldest supported browsers that lack a feature. None lacks one that the data does not know. */
export function missingIn(feature: Identifier | undefined): string[] {
  const support: Record<string, SupportStatement> | undefined = feature?.__compat?.support
  return Object.entries(OLDEST)
    .filter(([browser, version]) => support?.[browser] && !has(support[browser], version))
    .map((entry) => entry.join(' '))
}

export const lineAt = (text: string, position: number): number => text.slice(0, position).split('\n').length

/** Every node of one of Svelte's syntax trees, parents first. */
export function* nodesOf(
  tree: unknown,
): Generator<{ type: string; start: number; end: number } & Record<string, string>> {
  if (!tree || typeof tree !== 'object') return
  if ('type' in tree) yield tree as never
  for (const [key, child] of Object.entries(tree)) if (key !== 'metadata') yield* nodesOf(child)
}
