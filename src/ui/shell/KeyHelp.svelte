<script lang="ts">
  import { SHORTCUTS } from '../../app/keys.ts'
  import { useApp } from '../context.ts'
  import { inlineSign } from '../controls/keyboard.ts'
  import Modal from '../controls/Modal.svelte'
  import { t } from '../../app/text/messages.ts'

  const app = useApp()
  const groups = [...new Set(SHORTCUTS.map(({ group }) => group))]
  const SIGNS: Record<string, string> = {
    ArrowDown: '↓',
    ArrowUp: '↑',
    ArrowLeft: inlineSign() > 0 ? '←' : '→',
    ArrowRight: inlineSign() > 0 ? '→' : '←',
    Escape: 'Esc',
    Space: t('keys.space'),
    'Shift+Space': `Shift+${t('keys.space')}`,
    'Ctrl+K': /Mac|iP/.test(navigator.platform) ? '⌘K' : 'Ctrl+K',
  }
</script>

<Modal title={t('keys.title')} wide onclose={() => (app.dialog = undefined)}>
  <div class="groups">
    {#each groups as group (group)}
      <section>
        <h3 class="hint">{t(`keys.group.${group}`)}</h3>
        <dl>
          {#each SHORTCUTS.filter((shortcut) => shortcut.group === group) as { label, keys } (label)}
            <div class="line">
              <dt>{t(label)}</dt>
              <dd class="hint">
                {#each keys as chord, i (chord)}
                  {#if i > 0}{t('keys.or')}{/if}
                  {#each chord.split(' ') as key, j (j)}{#if j > 0}{t('keys.then')}{/if}<kbd>
                      {SIGNS[key] ?? key}
                    </kbd>{/each}
                {/each}
              </dd>
            </div>
          {/each}
        </dl>
      </section>
    {/each}
  </div>
</Modal>

<style>
  .groups {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(min(18rem, 100%), 1fr));
    gap: 1.25rem 2.5rem;
  }

  h3 {
    margin-bottom: 0.25rem;
    font-weight: 600;
  }

  .line {
    min-height: 1.875rem;
    font-size: 0.875rem;
  }

  dd {
    display: flex;
    align-items: center;
    gap: 0.3rem;
    white-space: nowrap;
  }

  kbd {
    min-width: 1.5rem;
    padding-inline: 0.35rem;
    border: 1px solid var(--line);
    border-radius: 5px;
    background: var(--sunken);
    color: var(--text);
    font: 0.8125rem/1.375rem var(--font-mono);
    text-align: center;
  }
</style>
