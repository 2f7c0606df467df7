import fc from 'fast-check'

const WRAPPERS =
  `p div span b a blockquote ul li dl dd h2 pre code figure figcaption section center font label
  form fieldset legend table tr td th caption picture object x-card nobr address`.split(/\s+/)
const NOISE = [
  '<!--more-->',
  '<!-- <p> -->',
  '<?php echo 1 ?>',
  ' &lt;div&gt; ',
  ' &lt;/p&gt; ',
  ' &lt;!-- ',
  ' a < b ',
  ' $5 ',
  '<br>',
  '<hr>',
  '\n\n',
  '<img src="a.png">',
  '<input name="attributes">',
  '<input name="parentNode">',
  '<img name="createElement" src="b.png">',
  '<script>let a = "<b>"</script>',
  '<style>b { color: red }</style>',
  '<span style="display:none">unseen</span>',
  '<svg width="9" height="9"><path d="M0 0h9"/></svg>',
  '<o:p></o:p>',
]

/** Bodies in which each visible word is different, with comments, strays and unclosed tags between the words. */
export function generatedBodies(count) {
  const word = fc.constantFrom(
    ' WORD ',
    ' WORD ',
    '<xmp> <i> WORD </xmp>',
    '<mi> WORD </mi>',
    ' style="WORD" ',
  )
  const tag = fc.constantFrom(...WRAPPERS)
  const piece = fc.oneof(
    word,
    fc.constantFrom(...NOISE),
    tag.map((name) => `<${name}>`),
    tag.map((name) => `</${name}>`),
    fc
      .tuple(tag, word, fc.constantFrom(...NOISE), fc.constantFrom(...NOISE))
      .map(([name, ...inside]) => `<${name}>${inside.join('')}</${name}>`),
  )
  let words = 0
  return fc
    .sample(fc.array(piece, { minLength: 3, maxLength: 30, size: 'max' }), { seed: 14, numRuns: count })
    .map((pieces) => pieces.join('').replaceAll('WORD', () => `w${++words}w`))
}
