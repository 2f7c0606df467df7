import createPurifier from 'dompurify'
import { prepare } from '../prepare/prepare.ts'
import { rememberAttributes } from '../dom/written.ts'

/** `<noscript>` parses differently where scripts are on, so its fallback travels in an ordinary element. */
export const NOSCRIPT = 'no-script'

const names = (list: string): string[] => list.split(/\s+/)

const TEXT = names(`p div span br hr wbr h1 h2 h3 h4 h5 h6 blockquote pre code kbd samp var a abbr b bdi bdo
  cite del dfn em i ins mark q s small strong sub sup time u ruby rp rt ul ol li dl dt dd figure figcaption
  details summary table caption thead tbody tfoot tr th td img picture source audio video`)
const MATH = names(`math mi mn mo ms mtext mspace mrow mfrac msqrt mroot msub msup msubsup munder mover
  munderover mmultiscripts mprescripts mtable mtr mtd mpadded mphantom mstyle semantics menclose mfenced mlabeledtr merror none`)
/** These pass the sanitiser without address or content, to be replaced by a later step. */
const REPLACED =
  names(`iframe embed object param ${NOSCRIPT} article section aside header footer main nav address
  center hgroup fieldset tt strike`)
const DROPPED_WITH_CONTENT = names(`script style template title head svg noembed noframes button select
  textarea datalist dialog annotation annotation-xml`)
const ATTRIBUTES = names(`alt title dir lang datetime colspan rowspan scope start reversed value open display
  mathvariant`)

const purifier = createPurifier(window)

purifier.addHook('beforeSanitizeElements', (node) => {
  if (node instanceof HTMLBodyElement) prepare(node)
  // A frame's fallback is raw text that looks like markup, for which DOMPurify would drop the frame.
  if (node instanceof HTMLIFrameElement) node.textContent = ''
})
purifier.addHook('beforeSanitizeAttributes', (node) => {
  if (node.attributes instanceof NamedNodeMap) rememberAttributes(node)
})

/**
 * Browsers report a policy violation for each style, event handler and base they parse, even in an inert
 * document, so these get harmless names first. A character reference is decoded in text but not in an
 * attribute's name, which leaves `style=` in a code sample as it was. Safety does not rest on this step.
 */
function disarm(html: string): string {
  return html
    .replace(
      /(?<=[\s"'])(?:style|on[a-z]{3,30})(?=\s*=)/gi,
      (name) => `${name.slice(0, 4)}&#${name.charCodeAt(4)};${name.slice(5)}`,
    )
    .replace(/<(\/?)style(?=[\s/>])/gi, '<$1noembed')
    .replace(/<base(?=[\s/>])/gi, '<meta')
}

/** In HTML, an XML-style `<iframe/>` stays open and swallows the rest of the article. */
function closeEmptyTags(html: string): string {
  return html.replace(
    /<(iframe|script|style|title|textarea|button|select|audio|video|object)(?:\s[^<>]*["'\s])?\/>/gi,
    '$&</$1>',
  )
}

/**
 * Gives some tags the names that HTML knows them by. A form's controls would shadow its methods, for which
 * DOMPurify drops it with all its text, so it gets a name that means nothing.
 */
function renameTags(html: string): string {
  return html
    .replace(/<(\/?)noscript(?=[\s/>])/gi, `<$1${NOSCRIPT}`)
    .replace(/<(\/?)form(?=[\s/>])/gi, '<$1no-form')
    .replace(/<(\/?)(?:m|mml|svg):(?=[a-z])/gi, '<$1')
}

/** Parses feed HTML into the body of an inert document, keeping only what is on the allow-list. */
export function sanitise(html: string): HTMLElement {
  const markup = disarm(closeEmptyTags(renameTags(html)))
  return purifier.sanitize(markup, {
    ALLOWED_TAGS: [...TEXT, ...MATH, ...REPLACED],
    ALLOWED_ATTR: ATTRIBUTES,
    FORBID_CONTENTS: DROPPED_WITH_CONTENT,
    ALLOW_ARIA_ATTR: false,
    ALLOW_DATA_ATTR: false,
    FORCE_BODY: true,
    RETURN_DOM: true,
  }) as HTMLElement
}
