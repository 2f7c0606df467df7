<script lang="ts">
  import { untrack } from 'svelte'
  import type { StoreSettings } from '../../app/sync/devices.ts'
  import { t } from '../../app/text/messages.ts'
  import { useApp } from '../context.ts'
  import EntryForm from './EntryForm.svelte'

  const EXAMPLES = { s3: 'https://s3.example.com/my-bucket', webdav: 'https://dav.example.com/my-folder' }

  const { ondone }: { ondone?: () => void } = $props()
  const app = useApp()
  const id = $props.id()
  const earlier = untrack(() => app.sync.devices)
  const store: StoreSettings = $state({
    kind: earlier?.kind ?? 's3',
    address: earlier?.address ?? '',
    user: '',
    secret: '',
  })
</script>

<EntryForm
  action={t(earlier ? 'devices.saveKeys' : 'devices.start')}
  entry={() => ({ store: { ...store } })}
  {ondone}
>
  <div class="field">
    <label for="{id}-kind">{t('devices.kind')}</label>
    <select id="{id}-kind" bind:value={store.kind}>
      <option value="s3">{t('devices.kind.s3')}</option>
      <option value="webdav">{t('devices.kind.webdav')}</option>
    </select>
  </div>
  <div class="field">
    <label for="{id}-address">{t('devices.address')}</label>
    <input
      id="{id}-address"
      type="text"
      inputmode="url"
      autocomplete="off"
      autocapitalize="off"
      spellcheck="false"
      placeholder={EXAMPLES[store.kind]}
      aria-describedby="{id}-address-hint"
      required
      bind:value={store.address}
    />
    <p class="hint" id="{id}-address-hint">{t('devices.addressHint', { kind: store.kind })}</p>
  </div>
  <label class="field">
    <span>{t('devices.user')}</span>
    <input type="text" autocomplete="off" autocapitalize="off" spellcheck="false" bind:value={store.user} />
  </label>
  <label class="field">
    <span>{t('devices.secret')}</span>
    <input type="password" autocomplete="off" bind:value={store.secret} />
  </label>
</EntryForm>
