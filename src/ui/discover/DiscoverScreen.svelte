<script lang="ts">
  import { t } from '../../app/text/messages.ts'
  import Page from '../layout/Page.svelte'
  import Discover from './Discover.svelte'
</script>

<Page title={t('discover.title')}><Discover /></Page>
