import { textDirection } from '../../article/strings/direction.ts'
import { renderParts, type RenderOptions } from '../../article/index.ts'
import { setWording } from '../../article/strings/labels.ts'
import { describeLabel } from '../../app/reading/labels.ts'
import { unfold } from './paper.ts'

setWording(describeLabel)

/** Beyond this, the browser is told to lay out only the parts near the screen. */
const VERY_LONG = 500_000
const SLICE_MS = 25

/** Some feeds begin the body with the headline again. */
function hideRepeatedTitle(first: DocumentFragment, title: string | undefined): void {
  const heading = first.querySelector('h3')
  if (!title || heading?.textContent.trim() !== title || heading.querySelector('img')) return
  heading.hidden = first.textContent!.trim().startsWith(title)
}

function boxed(part: DocumentFragment): Element {
  const box = document.createElement('div')
  box.className = 'prose-part'
  box.append(part)
  return box
}

/** Shows the start of an article at once, and the rest between the page's other work. Gives a function that stops it. */
export function draw(container: HTMLElement, html: string, options: RenderOptions): () => void {
  const parts = renderParts(html, options)
  const first = parts.next().value!
  hideRepeatedTitle(first, options.title)
  container.dir = textDirection(first.textContent!, options.language)
  container.replaceChildren(first)

  function drawMore(ms = SLICE_MS): void {
    const until = performance.now() + ms
    for (let part = parts.next(); !part.done; part = parts.next()) {
      container.append(html.length > VERY_LONG ? boxed(part.value) : part.value)
      if (performance.now() < until) continue
      timer = setTimeout(drawMore)
      return
    }
  }
  let timer = setTimeout(drawMore)
  function finish(): void {
    drawMore(Infinity)
    unfold(container)
  }
  addEventListener('beforeprint', finish)
  return () => {
    clearTimeout(timer)
    removeEventListener('beforeprint', finish)
  }
}
