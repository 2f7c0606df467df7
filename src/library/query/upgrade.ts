// How stored format 1 read a query. It is frozen here, whatever becomes of the parser.
const TERM =
  /([-−]?)(?:(title|author|body|category|link|feed|is):)?(?:["“„«「]([^"“”»」]*)(["“”»」]?)|(\S*))/giu
const STATE = /^(unread|read|starred|hidden)$/i
const SEARCHABLE = /[\p{L}\p{N}\p{M}\p{So}\p{Sc}]/u
const NOW_SPECIAL = /[()*]|^(OR|AND|NOT)$|^(before|after|folder|tag):/i

/** Writes unquoted text so that none of it is taken for an operator. */
function asWords(bare: string): string {
  const text = bare.replace(/[()*"“”„«»「」]+/g, ' ').trim()
  if (/^(OR|AND|NOT)$/.test(text)) return text.toLowerCase()
  if (!/[\s:]|^[-−]/.test(text)) return text
  return /[+#]$/.test(text) ? `"${text}"` : `"${text}"*`
}

function upgradeTerm([whole, minus, field, quoted, closed, bare = '']: RegExpMatchArray): string {
  if (field?.toLowerCase() === 'is') {
    if (STATE.test(bare)) return whole
    return minus + (closed ? `"is ${quoted}"` : asWords(`is ${quoted ?? bare}`))
  }
  if (!SEARCHABLE.test(quoted ?? bare)) return /[()*:"“„«「]/.test(whole) ? '' : whole
  if (quoted !== undefined) return closed ? whole : `${whole.trimEnd()}"*`
  return NOW_SPECIAL.test(bare) ? whole.slice(0, -bare.length) + asWords(bare) : whole
}

/**
 * Rewrites a query of stored format 1 so that it means the same today. Then, `OR`, parentheses, `tag:` and
 * the like were plain words, and no query was in error. Most queries come back as they are.
 */
export function upgradeQuery(old: string): string {
  const terms = [...old.matchAll(TERM)]
  const upgraded = terms.map(upgradeTerm)
  if (upgraded.every((term, i) => term === terms[i]![0])) return old
  return upgraded.filter(Boolean).join(' ') || '""'
}
