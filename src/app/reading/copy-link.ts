import type { Notices } from '../shell/notices.svelte.ts'
import { t } from '../text/messages.ts'

export async function copyLink(notices: Notices, link: string): Promise<void> {
  // There is no clipboard on plain http, and a browser may refuse it anywhere.
  const copied = await navigator.clipboard?.writeText(link).then(
    () => true,
    () => false,
  )
  notices.show({
    topic: 'reading',
    text: copied ? t('reader.copied') : t('reader.notCopied', { link }),
    lasting: !copied,
  })
}
