import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'

const LIBRARY = '@testing-library/dom/dist/@testing-library/dom.umd.min.js'

/** Runs in the page, and leaves the journey's eyes on `window.journey`. */
function install() {
  const dom = window.TestingLibraryDom
  const rendered = (element) => element.checkVisibility({ visibilityProperty: true })
  const pattern = (name) => (name?.source ? new RegExp(name.source) : name)
  const QUERIES = {
    role: (root, role, name) =>
      dom.queryAllByRole(root, role, { name: pattern(name) ?? undefined, hidden: true }),
    label: (root, label) => dom.queryAllByLabelText(root, pattern(label)),
    text: (root, text) => dom.queryAllByText(root, pattern(text)),
    title: (root, title) => dom.queryAllByTitle(root, title),
    css: (root, selector) => [...root.querySelectorAll(selector)],
    holding: (root, title) => (dom.queryAllByTitle(root, title).length > 0 ? [root] : []),
  }
  const find = (path) =>
    path.reduce(
      (roots, [query, ...given]) => roots.flatMap((root) => QUERIES[query](root, ...given)).filter(rendered),
      [document.body],
    )

  let target

  /** Where a click would reach the element, once it has stopped moving. */
  async function aim(element) {
    if (element.disabled) return null
    element.scrollIntoView({ block: 'nearest' })
    const middle = () => {
      const { x, y, width, height } = element.getClientRects()[0] ?? {}
      return [Math.round(x + width / 2), Math.round(y + height / 2)]
    }
    const point = middle()
    await new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve)))
    const still = element.isConnected && String(point) === String(middle())
    if (!still || !element.contains(document.elementFromPoint(...point))) return null
    target = element
    journey.click = undefined
    return point
  }

  // The element may still move before the click comes. A miss is kept from the page, and tried again.
  function intercept(event) {
    if (!target) return
    const hit = target.contains(event.target)
    if (!hit) {
      event.preventDefault()
      event.stopImmediatePropagation()
    }
    if (event.type === 'mouseup') journey.click = 'missed'
    if (event.type === 'click' && hit) [journey.click, target] = ['hit', undefined]
  }
  for (const type of ['pointerdown', 'mousedown', 'mouseup', 'click']) addEventListener(type, intercept, true)

  const journey = (window.journey = { find, aim, errors: [], saved: [] })
  addEventListener('error', ({ message }) => {
    // This one says only that the list's rows will be measured again in the next frame.
    if (!message.startsWith('ResizeObserver loop')) journey.errors.push(message)
  })
  addEventListener('unhandledrejection', ({ reason }) => journey.errors.push(String(reason)))
  addEventListener('securitypolicyviolation', ({ violatedDirective, blockedURI }) =>
    journey.errors.push(`${violatedDirective} blocked ${blockedURI}`),
  )

  // WebKit's driver cannot answer the dialog that a download opens, so the file is taken as it is handed over.
  const blobs = new Map()
  const { createObjectURL } = URL
  URL.createObjectURL = (blob) => {
    const url = createObjectURL(blob)
    blobs.set(url, blob)
    return url
  }
  const { click } = HTMLAnchorElement.prototype
  HTMLAnchorElement.prototype.click = function () {
    if (this.download) journey.saved.push(blobs.get(this.href))
    else click.call(this)
  }
}

const library = readFileSync(createRequire(import.meta.url).resolve(LIBRARY), 'utf8')
export const INSTALL = `(function () {${library}\n;(${install})()}).call(window)`
