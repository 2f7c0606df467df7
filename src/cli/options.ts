import { homedir, hostname } from 'node:os'
import { join } from 'node:path'
import { parseArgs } from 'node:util'

export const USAGE = `Usage: tidings fetch [--every TIME] [--allow-private] [--name NAME] [--state FOLDER]

Checks your feeds, and passes what is new to your devices through their storage.
TIDINGS_PAIRING_CODE must hold the code that "Pair a device" shows.

  --every TIME      Keep going, with a round every 30m, 2h or the like.
  --allow-private   Also read feeds on this computer and on private networks.
  --name NAME       What your devices call this one. By default, the computer's name.
  --state FOLDER    Where to save the library between runs, which spares downloading it again.

Exit status: 0 if all went well, 2 if some feeds failed, 1 if the round itself did.`

export interface Options {
  code: string
  everyMs?: number
  allowPrivate: boolean
  name: string
  state: string
}

const UNITS: Record<string, number> = { s: 1000, m: 60_000, h: 3_600_000, d: 86_400_000 }
const LONGEST_MS = 7 * UNITS.d!

function durationOf(typed: string): number {
  const [, count, unit] = /^(\d+(?:\.\d+)?)([smhd])$/.exec(typed) ?? []
  const ms = Number(count) * UNITS[unit!]!
  if (ms >= UNITS.s! && ms <= LONGEST_MS) return ms
  throw new Error(`--every takes a time such as 30m or 2h, of 7d at most, not "${typed}".`)
}

/** Gives nothing where only help is asked for. */
export function readOptions(args: string[], env: NodeJS.ProcessEnv): Options | undefined {
  const { values } = parseArgs({
    args,
    options: {
      every: { type: 'string' },
      'allow-private': { type: 'boolean' },
      name: { type: 'string' },
      state: { type: 'string' },
      help: { type: 'boolean', short: 'h' },
    },
  })
  if (values.help) return undefined
  const everyMs = values.every === undefined ? undefined : durationOf(values.every)
  const code = env.TIDINGS_PAIRING_CODE?.trim()
  if (!code) throw new Error('Set TIDINGS_PAIRING_CODE to the code that "Pair a device" shows in Tidings.')
  return {
    code,
    everyMs,
    allowPrivate: !!values['allow-private'],
    name: values.name?.trim() || hostname(),
    state: values.state ?? join(env.XDG_STATE_HOME || join(homedir(), '.local', 'state'), 'tidings'),
  }
}
