import { wayHref, waysOf, type Connections, type Way } from '../platform/device.ts'
import { lookUp, t } from '../text/messages.ts'
import { needsExtension } from './remedies.ts'

interface Link {
  label: string
  href: string
  way?: Way
}

export interface Remedy {
  text: string
  link?: Link
  /** The other ways, easiest first. */
  otherLinks?: Link[]
}

function offer(failure: string, sync: Connections): Remedy {
  const ways = waysOf(window, sync).filter((way) => way !== 'devices' || !sync.devices)
  const [link, ...otherLinks] = ways.map((way) => ({
    way,
    label: t(`remedy.get.${way}`),
    href: wayHref(way),
  }))
  const [first, second, third] = ways
  const kind = failure === 'blocked-or-down' ? 'blockedOrDown' : 'blocked'
  const here =
    first &&
    (!second
      ? t('remedy.oneWay', { kind, first })
      : !third
        ? t('remedy.twoWays', { kind, first, second })
        : t('remedy.threeWays', { kind, first, second, third }))
  return { text: [here, sync.devices && t('remedy.otherDevice')].filter(Boolean).join(' '), link, otherLinks }
}

/** The next step for each way in which a check can fail, on this device. */
export function remedyFor(kind: string, feedId?: number, sync: Connections = {}): Remedy {
  if (needsExtension({ kind })) return offer(kind, sync)
  const text = lookUp(`remedy.${kind}`) ?? t('remedy.other')
  if (kind === 'unlisted') return { text, link: { label: t('remedy.syncSettings'), href: '#/sync' } }
  if (kind !== 'needs-login' || feedId === undefined) return { text }
  return { text, link: { label: t('remedy.enterPassword'), href: `#/subscriptions/${feedId}` } }
}
