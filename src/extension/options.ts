import { EVERY_SITE } from './manifest.ts'
import { pageOf } from './origin.ts'
import { pair, pairedOrigins, unpair } from './pairing.ts'

const find = <Found extends HTMLElement>(selector: string): Found => document.querySelector<Found>(selector)!
const field = find<HTMLInputElement>('#address')

function say(text: string, wrong = false): void {
  find('#outcome').textContent = text
  find('#outcome').classList.toggle('danger', wrong)
  field.ariaInvalid = String(wrong)
}

function rowOf(origin: string): DocumentFragment {
  const row = document.importNode(find<HTMLTemplateElement>('template').content, true)
  const button = row.querySelector('button')!
  row.querySelector('span')!.textContent = origin
  button.ariaLabel = `Remove ${origin}`
  button.addEventListener('click', async () => {
    await unpair(origin)
    say(`${origin} is no longer allowed.`)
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
  if (!page) return say('That is not a web address. Copy it from the address bar of Tidings.', true)
  await pair(page)
  field.value = ''
  say(`${new URL(page).origin} is now allowed.`)
})
find('#access button').addEventListener('click', () =>
  chrome.permissions.request({ origins: EVERY_SITE }).then(draw),
)
chrome.storage.onChanged.addListener(draw)
void draw()
