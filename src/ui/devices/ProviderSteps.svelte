<script lang="ts">
  import type { StoreSettings } from '../../app/sync/devices.ts'
  import { t } from '../../app/text/messages.ts'
  import Message from '../controls/Message.svelte'
  import Steps from '../controls/Steps.svelte'
  import CorsRule from './CorsRule.svelte'
  import Disclosure from './Disclosure.svelte'

  /** Every bucket at R2 takes the same rule. Nothing is asked of this address. */
  const ANY_R2: StoreSettings = {
    kind: 's3',
    address: 'https://account.r2.cloudflarestorage.com/bucket',
    user: 'key',
    secret: 'secret',
  }
</script>

<div>
  <Disclosure title={t('devices.r2.title')}>
    <Steps>
      <li><Message key="devices.r2.bucket" /></li>
      <li><Message key="devices.r2.cors" /><CorsRule entry={{ store: ANY_R2 }} bare /></li>
      <li><Message key="devices.r2.key" /></li>
      <li><Message key="devices.r2.enter" /></li>
    </Steps>
  </Disclosure>
  <Disclosure title={t('devices.b2.title')}>
    <Steps>
      <li><Message key="devices.b2.bucket" /></li>
      <li><Message key="devices.b2.key" /></li>
      <li><Message key="devices.b2.enter" /></li>
      <li><Message key="devices.b2.cors" /></li>
    </Steps>
  </Disclosure>
</div>
