// `tidings fetch`: a device without a screen.
import { mkdtemp, rm } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { allMessages, describe, loadMessages } from '../app/text/messages.ts'
import { devicesFollower, devicesStatus } from '../devices/account/status.ts'
import { importKey, readPairingCode } from '../devices/crypto/index.ts'
import { openDevices } from '../devices/index.ts'
import { openLibrary, type Failure, type Store } from '../library/index.ts'
import { ProblemError } from '../messages/problem.ts'
import { hashText } from '../model/hash.ts'
import { displayTitle } from '../model/subscription.ts'
import { needsPerson } from '../model/sync.ts'
import { openFolder } from './folder-store.ts'
import { readOptions, USAGE, type Options } from './options.ts'
import { rounds, type Report } from './round.ts'
import { nodeRoute } from './route.ts'

const EXIT = { fine: 0, failed: 1, feedsFailed: 2 }

/** A feed's words must not act on a terminal. */
const plain = (text: string): string => text.replace(/\p{Cc}/gu, ' ')
const warn = (text: string): void => console.error(plain(text))
const counted = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? '' : 's'}`

const reasonFor = (failure: Failure): string =>
  failure.kind === 'private-address'
    ? 'It is at a private address, which is read only with --allow-private.'
    : describe(failure)

function summarise({ results, resting, failure }: Report): number {
  const failed = [
    ...results.filter((result) => result.failure),
    ...resting.flatMap((feed) => (feed.health.error ? { feed, failure: feed.health.error } : [])),
  ]
  for (const { feed, failure } of failed) warn(`${displayTitle(feed)}: ${reasonFor(failure!)}`)
  const waiting = resting.length + results.filter(({ waitsUntil }) => waitsUntil).length
  const added = results.reduce((sum, result) => sum + result.added.length, 0)
  if (!failure || results.length > 0)
    console.log(
      `Checked ${counted(results.length, 'feed')}: ${counted(added, 'new article')}, ${failed.length} failed` +
        (waiting > 0 ? `, ${waiting} put off.` : '.'),
    )
  if (failure)
    warn(
      `The sync failed${results.length > 0 ? ', so your devices have none of this yet' : ''}. ${describe(failure)}`,
    )
  return failure ? EXIT.failed : failed.length > 0 ? EXIT.feedsFailed : EXIT.fine
}

/** Without a folder that can be written, the library lasts for this run alone. */
async function openState(folder: string): Promise<Store & { close(): Promise<void> }> {
  const store = await openFolder(folder).catch(async (error: Error) => {
    warn(`Nothing is saved for the next run: ${error.message}`)
    const temporary = await mkdtemp(join(tmpdir(), 'tidings-'))
    return { ...(await openFolder(temporary))!, close: () => rm(temporary, { recursive: true }) }
  })
  if (!store) throw new Error(`Another tidings fetch is using ${folder}.`)
  return store
}

async function fetchFeeds(options: Options, version: string, signal: AbortSignal): Promise<number> {
  const { code, name, everyMs, allowPrivate } = options
  const pairing = await readPairingCode(code)
  const keyId = (await importKey(pairing.key)).id
  const store = await openState(join(options.state, keyId))
  try {
    const library = openLibrary({ store, now: Date.now, unindexed: true }, () => {}, [devicesFollower])
    const devices = openDevices(library, { fetch, sleep, exclusive: (work) => work() })
    const round = rounds(library, devices, nodeRoute(`Tidings/${version}`, allowPrivate), warn)
    // With no saved state, it is the same device as last time all the same.
    const id = hashText(keyId + name).toString(36)
    await devices.join({ code, id, name, headless: true, welcomeUrl: '' })
    if ((await library.transact(devicesStatus))!.device.name !== name) await devices.rename({ name })
    for (;;) {
      const started = Date.now()
      const report = await round(signal)
      const status = summarise(report)
      if (!everyMs) return signal.aborted ? EXIT.failed : status
      if (report.failure && needsPerson(report.failure) && report.failure.kind !== 'full') return status
      await sleep(Math.max(0, started + everyMs - Date.now()), undefined, { signal }).catch(() => {})
      if (signal.aborted) return EXIT.fine
    }
  } finally {
    await store.close()
  }
}

/** Gives the exit status. */
export async function main(args: string[], version: string): Promise<number> {
  const options = readOptions(args, process.env)
  if (!options) return (console.log(USAGE), EXIT.fine)
  await loadMessages(['en']).then(allMessages)
  // The first signal ends the checks, and what they found is still sent.
  const control = new AbortController()
  for (const name of ['SIGINT', 'SIGTERM']) process.once(name, () => control.abort())
  try {
    return await fetchFeeds(options, version, control.signal)
  } catch (thrown) {
    throw thrown instanceof ProblemError ? new Error(describe(thrown)) : thrown
  }
}
