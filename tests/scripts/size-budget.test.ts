import { randomBytes } from 'node:crypto'
import { mkdirSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, it } from 'vitest'
import { sizeBudget } from '../../scripts/build/size-budget.ts'
import { folderWith } from './folder.ts'

/** Runs the budget on a build whose worker imports a file of 165 KB in the given way. */
function check(importing, others = {}) {
  const dir = folderWith({ 'index.html': '<script src="./assets/index-a.js"></script>' })
  mkdirSync(join(dir, 'assets'))
  const files = {
    'index-a.js': '',
    'intake-a.js': '',
    'messages-en-a.js': '',
    'worker-a.js': importing,
    'big.js': randomBytes(165_000),
    ...others,
  }
  for (const [name, content] of Object.entries(files)) writeFileSync(join(dir, 'assets', name), content)
  let verdict
  sizeBudget().writeBundle.call(
    { error: () => (verdict = 'over'), info: () => (verdict ??= 'within') },
    { dir },
  )
  return verdict
}

it('counts what the worker imports, but not what it loads on demand', () => {
  expect([check('import{a}from"./big.js"'), check('import("./big.js")')]).toEqual(['over', 'within'])
})

it('counts the largest language alone, and only what it needs at launch', () => {
  const sized = (sizes) =>
    check('', Object.fromEntries(sizes.map(([name, size]) => [name, randomBytes(size)])))
  expect(sized([['messages-ru-a.js', 165_000]])).toBe('over')
  expect(
    sized([
      ['messages-ru-a.js', 90_000],
      ['messages-de-a.js', 90_000],
      ['more-messages-ru-a.js', 90_000],
    ]),
  ).toBe('within')
})
