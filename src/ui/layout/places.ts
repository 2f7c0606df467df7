import type { LucideIconData } from '@lucide/icons'
import Cloud from '@lucide/icons/icons/cloud'
import Funnel from '@lucide/icons/icons/funnel'
import Rss from '@lucide/icons/icons/rss'
import Settings from '@lucide/icons/icons/settings'
import { t } from '../../app/text/messages.ts'

export interface Place {
  href: string
  label: string
  icon: LucideIconData
}

/** The screens at the foot of the sidebar, which the drawer's menu and the switcher list too. */
export const managingPlaces = (): Place[] => [
  { href: '#/subscriptions', label: t('sidebar.subscriptions'), icon: Rss },
  { href: '#/rules', label: t('sidebar.rules'), icon: Funnel },
  { href: '#/sync', label: t('sidebar.sync'), icon: Cloud },
  { href: '#/settings', label: t('sidebar.settings'), icon: Settings },
]
