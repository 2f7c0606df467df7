import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, it } from 'vitest'

const SOURCE = join(import.meta.dirname, '../../src')

/** The declarations that would stay on one side when the layout is mirrored. */
function oneSided(css) {
  const declarations = css.replace(/\/\*[^]*?\*\//g, '').matchAll(/(?<=[{;]\s*)([\w-]+):\s*([^;{}]+);/g)
  return [...declarations]
    .filter(([, name, value]) => {
      // A notch is where it is, and the middle is the middle, in either direction.
      if (value.includes('safe-area-inset') || (name === 'left' && value.includes('50%'))) return false
      if (/\b(left|right)\b/.test(name)) return true
      if (/^(text-align|float|clear|transition)$/.test(name)) return /\b(left|right)\b/.test(value)
      let flat = value
      while (/\([^()]*\)/.test(flat)) flat = flat.replace(/\([^()]*\)/g, '')
      const [first, second = first, third = first, fourth = second] = flat.trim().split(/\s+/)
      if (name === 'border-radius') return first !== second || third !== fourth
      return /^(margin|padding|inset|border-width)$/.test(name) && second !== fourth
    })
    .map(([whole]) => whole)
}

it('tells a one-sided declaration from an even one', () => {
  const sided = ['margin-left: 0;', 'right: 0;', 'text-align: left;', 'padding: 0 calc(1px + 2px) 0 0;']
  const even = ['margin-inline-start: 0;', 'padding: 0 1px 2px;', 'inset: 0 1px 2px 1px;']
  expect(oneSided(`a { ${[...sided, ...even].join(' ')} }`)).toEqual(sided)
})

it('has no style that a right-to-left language would leave unmirrored', () => {
  // A formula says itself which side it means.
  const files = readdirSync(SOURCE, { recursive: true }).filter((name) =>
    /(?<!formulas)\.(css|svelte)$/.test(name),
  )
  const found = files.flatMap((name) => {
    const text = readFileSync(join(SOURCE, name), 'utf8')
    return oneSided(name.endsWith('.css') ? text : (text.split('<style>')[1] ?? '')).map(
      (line) => `${name}: ${line}`,
    )
  })
  expect(found).toEqual([])
})
