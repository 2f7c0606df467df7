import { spawnSync } from 'node:child_process'
import { expect, it } from 'vitest'
import { folderWith } from './folder.ts'

function inspect(...args) {
  const INIT_CWD = folderWith({
    'feed.xml': '<rss><channel><title>Tides</title><item><link>/high</link></item></channel></rss>',
    'page.html': '<!doctype html><html><body>Hello</body></html>',
  })
  const options = { encoding: 'utf8', env: { ...process.env, INIT_CWD } }
  return spawnSync(process.execPath, ['scripts/inspect.js', ...args], options)
}

it('prints a feed as JSON, finding the file from where npm was called', () => {
  const { status, stdout } = inspect('feed.xml', 'https://a.test/feed')
  expect(status).toBe(0)
  expect(JSON.parse(stdout)).toMatchObject({ title: 'Tides', items: [{ url: 'https://a.test/high' }] })
})

it.each([[[]], [['absent.xml']], [['page.html']]])('fails with one line for the arguments %j', (args) => {
  expect(inspect(...args)).toMatchObject({ status: 1, stdout: '', stderr: expect.stringMatching(/^.+\n$/) })
})
