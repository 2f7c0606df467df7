const SPOKEN =
  /^(?:aria-(?:label|description|\w+text|roledescription)|alt|placeholder|title|label|hint|text|action)$/
const NAMES = /\b(?:Tidings|FreshRSS|Miniflux)\b|\S+:\/\/\S*/g
const PROSE = /^\W*\p{Lu}\p{Ll}* \p{L}|\p{L}{2} \p{Ll}+ \p{Ll}{2}|(?:^| )\p{Ll}{2,}[.…]$|^\p{Lu}\p{Ll}+[.…]$/u

const hasWords = (text) => /\p{L}{2}/u.test(text.replace(NAMES, ''))
const nameOf = (node) => node.key?.name ?? node.key?.value

/** Whether an expression's value goes straight to the screen. */
function isShown(node) {
  const { parent } = node
  if (parent.type === 'ConditionalExpression') return parent.test !== node && isShown(parent)
  if (['LogicalExpression', 'TemplateLiteral'].includes(parent.type)) return isShown(parent)
  if (parent.type === 'Property')
    return parent.value === node && /^(?:label|hint|text|title)$/.test(nameOf(parent))
  if (parent.type !== 'SvelteMustacheTag') return false
  if (parent.parent.type === 'SvelteAttribute') return SPOKEN.test(nameOf(parent.parent))
  return parent.parent.type !== 'SvelteStyleDirective'
}

/**
 * Words for people belong in the catalogue. This finds any in markup, in a spoken attribute or in a label, and
 * other strings that read like a sentence. What `<code>` and `<kbd>` hold is typed, and so is never translated.
 * @type {import('eslint').Rule.RuleModule}
 */
export const noLooseText = {
  meta: { type: 'problem', schema: [] },
  create({ report }) {
    const refuse = (node, text) =>
      report({ node, message: `"${text.trim().replace(/\s+/g, ' ').slice(0, 50)}" belongs in src/messages.` })
    function checkString(node, text) {
      const isKey = /^\w+\.[\w.-]*$/.test(text) && !text.endsWith('.')
      if (!isKey && hasWords(text) && (isShown(node) || PROSE.test(text))) refuse(node, text)
    }
    return {
      SvelteText(node) {
        const isTyped = ['code', 'kbd', 'style'].includes(node.parent.name?.name)
        if (!isTyped && hasWords(node.value)) refuse(node, node.value)
      },
      'SvelteAttribute > SvelteLiteral'(node) {
        if (SPOKEN.test(nameOf(node.parent)) && hasWords(node.value)) refuse(node, node.value)
      },
      Literal: (node) => typeof node.value === 'string' && checkString(node, node.value),
      TemplateLiteral: (node) => checkString(node, node.quasis.map(({ value }) => value.cooked).join('0')),
    }
  },
}
