const INLINE =
  'a, abbr, b, bdi, bdo, br, cite, code, del, dfn, em, i, ins, kbd, mark, q, ruby, s, small, span, strong, sub, sup, time, u, var, wbr'
const BLOCK = 'p, div, li, h1, h2, h3, h4, h5, h6, table, figure, blockquote'
const UNTRANSLATED = 'pre, math, svg, button, audio, video, iframe, [translate=no], .translation'

const isInline = (node: Node): boolean =>
  !(node instanceof Element) || (node.matches(INLINE) && !node.querySelector(BLOCK))

/** Each run of text with its links and emphasis, so that a sentence is translated whole. */
function* passagesIn(parent: Element): Generator<ChildNode[]> {
  let run: ChildNode[] = []
  for (const node of [...parent.childNodes]) {
    if (node.nodeType === Node.COMMENT_NODE) continue
    if (isInline(node)) run.push(node)
    else {
      yield run
      run = []
      if (!(node as Element).matches(UNTRANSLATED)) yield* passagesIn(node as Element)
    }
  }
  yield run
}

/** Puts a translation under each passage, as text. The original stays, with its links, pictures and footnotes. */
export async function addTranslations(
  root: Element,
  language: string,
  translate: (text: string) => Promise<string>,
): Promise<void> {
  for (const passage of passagesIn(root)) {
    const text = passage.map((node) => (node.nodeName === 'BR' ? ' ' : node.textContent)).join('')
    if (!/\p{L}/u.test(text)) continue
    const textContent = await translate(text.replace(/\s+/g, ' ').trim())
    const made = { className: 'translation', lang: language, dir: 'auto', textContent }
    passage.at(-1)!.after(Object.assign(root.ownerDocument.createElement('span'), made))
  }
}

export function removeTranslations(root: Element): void {
  for (const translation of root.querySelectorAll('.translation')) translation.remove()
}
