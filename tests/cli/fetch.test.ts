// The command runs from a package laid out as npm installs it, with no node_modules.
import { execFile, spawn } from 'node:child_process'
import { once } from 'node:events'
import { cpSync, mkdirSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs'
import { createServer } from 'node:http'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { gzipSync } from 'node:zlib'
import { afterAll, beforeAll, expect, it, onTestFinished, vi } from 'vitest'
import manifest from '../../package.json' with { type: 'json' }
import { buildFetcher } from '../../scripts/build/fetcher.ts'
import { onlyPublic } from '../../src/cli/route.ts'
import { household } from '../devices/household.ts'
import { rss } from '../support/feeds.ts'

vi.setConfig({ testTimeout: 60_000 })
const root = mkdtempSync(join(tmpdir(), 'tidings-package-'))
const command = join(root, manifest.bin.tidings)
afterAll(() => rmSync(root, { recursive: true }))
beforeAll(async () => {
  for (const file of ['package.json', ...manifest.files.filter((name) => name !== 'dist')])
    cpSync(file, join(root, file))
  mkdirSync(join(root, 'dist'))
  writeFileSync(join(root, 'dist/fetch.mjs'), await buildFetcher())
}, 120_000)

async function stage() {
  const home = await household()
  home.time.now = Date.now()
  const site = { titles: ['Tides'], requests: [] }
  const server = createServer(({ url, headers }, response) => {
    const etag = `"${site.titles.length}"`
    site.requests.push(`${url} ${headers['if-none-match'] ?? ''}`.trim())
    if (url === '/')
      response
        .setHeader('Content-Type', 'text/html')
        .end('<html><link rel="alternate" type="application/rss+xml" href="/feed">')
    else if (url === '/old') response.writeHead(301, { Location: '/feed' }).end()
    else if (url === '/busy') response.writeHead(429, { 'Retry-After': '3600' }).end()
    else if (url !== '/feed') response.writeHead(404).end()
    else if (headers['if-none-match'] === etag) response.writeHead(304).end()
    else
      response
        .writeHead(200, { ETag: etag, 'Content-Encoding': 'gzip' })
        .end(gzipSync(rss('Sea', site.titles)))
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')
  onTestFinished(() => void server.close())
  const origin = `http://127.0.0.1:${server.address().port}`
  const phone = await home.add('Phone')
  const state = mkdtempSync(join(root, 'state-'))
  const env = { TIDINGS_PAIRING_CODE: await phone.devices.pairingCode(), XDG_STATE_HOME: state }
  return {
    ...{ ...home, site, phone, origin, state, env },
    async follow(path, more) {
      await phone.library.subscribe({ feeds: [{ url: origin + path, approvedHost: '127.0.0.1', ...more }] })
      await phone.sync()
    },
    run: (args = ['--allow-private'], more = {}) =>
      new Promise((resolve) =>
        execFile(
          process.execPath,
          [command, 'fetch', ...args],
          { env: { ...env, ...more } },
          (error, stdout, stderr) => resolve({ status: error?.code ?? 0, stdout, stderr }),
        ),
      ),
  }
}

it('fills the phone, runs its rules, asks conditionally, and is the same device with its state gone', async () => {
  const { follow, run, phone, site, state, origin } = await stage()
  await phone.library.saveRule({ query: 'gulls', action: 'starred', scope: { kind: 'all' } })
  await follow('/old')
  expect(await run()).toEqual({ status: 0, stdout: 'Checked 1 feed: 1 new article, 0 failed.\n', stderr: '' })
  await phone.sync()
  await phone.mark('Tides', 'read')
  await phone.sync()
  expect((await run()).stdout).toContain('0 new articles')
  expect(site.requests).toEqual(['/old', '/feed', '/feed "1"'])

  rmSync(state, { recursive: true })
  site.titles.unshift('Gulls')
  expect((await run()).stdout).toContain('1 new article,')
  await phone.sync()
  expect(await phone.shared()).toMatchObject({
    feeds: [`${origin}/feed Sea`],
    articles: [
      { title: 'Gulls', starred: true, read: false },
      { title: 'Tides', read: true },
    ],
  })
  expect((await phone.status()).others).toMatchObject([{ headless: true }])
})

it('finds the feed of a site that was added on the phone, though it can save nothing', async () => {
  const { follow, run, phone, origin } = await stage()
  await follow('/', { typed: origin })
  const { status, stderr } = await run(['--allow-private', '--state', command])
  expect([status, stderr]).toEqual([0, expect.stringContaining('Nothing is saved')])
  await phone.sync()
  expect(await phone.titles()).toEqual(['Tides'])
})

it('refuses a private address, even one that the phone approved', async () => {
  const { follow, run, site } = await stage()
  await follow('/feed')
  expect(await run([])).toMatchObject({ status: 2, stderr: expect.stringContaining('--allow-private') })
  expect(site.requests).toEqual([])
})

it.each([
  ['127.0.0.1', 'private-address'],
  ['::1', 'private-address'],
  ['203.0.113.9', undefined],
])('judges a name that resolves to %s', (address, kind) => {
  const done = vi.fn()
  onlyPublic((host, options, answer) => answer(null, [{ address, family: 0 }]))('feeds.example', {}, done)
  expect(done.mock.calls[0][0]?.kind).toBe(kind)
})

it('names a feed that fails, sends the others, and leaves a busy host alone', async () => {
  const { follow, run, phone, site } = await stage()
  await follow('/feed')
  await follow('/missing', { title: 'Lost\u001b[2J' })
  const { status, stdout, stderr } = await run()
  expect([status, stdout]).toEqual([2, 'Checked 2 feeds: 1 new article, 1 failed.\n'])
  expect(stderr).toMatch(/^Lost \[2J: .*404/)
  expect(await phone.sync()).toBe(1)
  await follow('/busy')
  await run()
  site.requests.length = 0
  expect((await run()).stdout).toContain('put off')
  expect(site.requests).toEqual([])
})

it('fails with the cause, and never prints the code', async () => {
  const { follow, run, store, env } = await stage()
  await follow('/feed')
  const failure = async (...given) => {
    const { status, stdout, stderr } = await run(...given)
    expect([status, stdout + stderr]).toEqual([
      1,
      expect.not.stringContaining(env.TIDINGS_PAIRING_CODE.slice(9, 40)),
    ])
    return stderr
  }
  expect(await failure([], { TIDINGS_PAIRING_CODE: '' })).toContain('Set TIDINGS_PAIRING_CODE')
  expect(await failure([], { TIDINGS_PAIRING_CODE: env.TIDINGS_PAIRING_CODE.slice(0, -9) })).toContain(
    'incomplete',
  )
  expect(await failure(['--every', 'often'])).toContain('such as 30m')
  store.faults.capacity = store.used()
  expect(await failure()).toContain('is full')
  store.faults.revoked = true
  expect(await failure()).toContain('revoked')
})

it('keeps going with --every, through a store that is down, until it is stopped', async () => {
  const { follow, run, phone, site, store, env, state } = await stage()
  await follow('/feed')
  const child = spawn(process.execPath, [command, 'fetch', '--allow-private', '--every', '1s'], { env })
  onTestFinished(() => void child.kill('SIGKILL'))
  await once(child.stdout, 'data')
  expect((await run()).stderr).toContain('Another tidings fetch')
  store.faults.instead = { status: 400 }
  await once(child.stderr, 'data')
  store.faults.instead = undefined
  site.titles.unshift('Gulls')
  await expect.poll(() => phone.sync().then(() => phone.titles()), { timeout: 20_000 }).toHaveLength(2)
  child.kill('SIGTERM')
  expect(await once(child, 'exit')).toEqual([0, null])
  expect(readdirSync(state, { recursive: true }).filter((name) => name.endsWith('lock'))).toEqual([])
})
