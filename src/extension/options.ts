import { EVERY_SITE } from './manifest.ts'
import { pageOf } from './origin.ts'
import { pair, pairedOrigins, unpair } from './pairing.ts'

const find = <Found extends HTMLElement>(selector: string): Found => document.querySelector<Found>(selector)!
const field = find<HTMLInputElement>('#address')

const t = (key: string, origin?: string): string => chrome.i18n.getMessage(key.split('.')[1]!, origin)

function translate(part: ParentNode): void {
  for (const element of part.querySelectorAll<HTMLElement>('[data-message]'))
    element.textContent = t(element.dataset.message!)
}

function say(text: string, wrong = false): void {
  find('#outcome').textContent = text
  find('#outcome').classList.toggle('danger', wrong)
  field.ariaInvalid = String(wrong)
}

function rowOf(origin: string): DocumentFragment {
  const row = document.importNode(find<HTMLTemplateElement>('template').content, true)
  translate(row)
  const button = row.querySelector('button')!
  row.querySelector('span')!.textContent = origin
  button.ariaLabel = t('companion.removeOne', origin)
  button.addEventListener('click', async () => {
    await unpair(origin)
    say(t('companion.removed', origin))
    field.focus()
  })
  return row
}

async function draw(): Promise<void> {
  const origins = await pairedOrigins()
  find('ul').replaceChildren(...origins.map(rowOf))
  find('#none').hidden = origins.length > 0
  find('#access').hidden = await chrome.permissions.contains({ origins: EVERY_SITE })
}

find('form').addEventListener('submit', async (event) => {
  event.preventDefault()
  const page = pageOf(field.value)
  if (!page) return say(t('companion.notAnAddress'), true)
  await pair(page)
  field.value = ''
  say(t('companion.added', new URL(page).origin))
})
find('#access button').addEventListener('click', () =>
  chrome.permissions.request({ origins: EVERY_SITE }).then(draw),
)
chrome.storage.onChanged.addListener(draw)
document.documentElement.lang = chrome.i18n.getMessage('language')
document.dir = chrome.i18n.getMessage('direction')
translate(document)
void draw()
