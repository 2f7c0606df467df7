<script lang="ts">
  import Download from '@lucide/icons/icons/download'
  import { USERSCRIPT_FILE } from '../../app/platform/served-userscript.ts'
  import type { Family } from '../../net/extension/zip.ts'
  import Icon from '../controls/Icon.svelte'
  import { saveFile } from '../controls/save-file.ts'
  import { t } from '../../app/text/messages.ts'
  import { extensionZip, userscript } from '../../app/platform/extension-zip.ts'

  interface Props {
    what: 'extension' | 'userscript'
    primary?: boolean
    /** The browsers that the extension is for; both when left out. */
    family?: Family
  }

  const { what, primary, family }: Props = $props()
  let trouble = $state('')

  async function download(): Promise<void> {
    trouble = ''
    try {
      if (what === 'userscript') saveFile(USERSCRIPT_FILE, await userscript(location.href))
      else saveFile('tidings-extension.zip', await extensionZip(location.href, family))
    } catch (thrown) {
      trouble = (thrown as Error).message
    }
  }
</script>

<button class="button" class:primary onclick={download}>
  <Icon icon={Download} size={16} />{t(`extension.download.${what}`)}
</button>
{#if trouble}<p class="danger" role="alert">{trouble}</p>{/if}
