import { describe, expect, it } from 'vitest'
import { findTex } from '../../src/article/math/tex.ts'
import { sanitise } from '../../src/article/safety/sanitise.ts'
import { render } from './render.ts'

const X =
  '<math><semantics><mi>x</mi><annotation encoding="application/x-tex">x</annotation></semantics></math>'
const formulas = (html) => findTex(sanitise(html)).map(({ tex, display }) => (display ? `[${tex}]` : tex))

describe('a rendered formula', () => {
  it.each([
    [
      'KaTeX',
      `<span class="katex"><span class="katex-mathml">${X}</span><span class="katex-html">x</span></span>`,
    ],
    [
      'MathJax 3',
      `<mjx-container><svg><path d="M0 0"/></svg><mjx-assistive-mml>${X}</mjx-assistive-mml></mjx-container>`,
    ],
    [
      'MathJax 2',
      `<span class="MathJax"><nobr>x</nobr><span class="MJX_Assistive_MathML">${X}</span></span>`,
    ],
    [
      'MediaWiki',
      `<span class="mwe-math-element"><span style="display: none">${X}</span><img src="x.svg" alt="x"></span>`,
    ],
    ['a prefix', '<mml:math><mml:mi>x</mml:mi></mml:math>'],
  ])('with %s shows once', (_, html) => {
    const prose = render(html)
    expect([prose.textContent, prose.querySelectorAll('math, img').length]).toEqual(['x', 1])
  })

  it('is rebuilt from MathJax’s HTML', () => {
    const token = (tag, code) => `<mjx-${tag}><mjx-c class="mjx-c${code}"></mjx-c></mjx-${tag}>`
    const power = `<mjx-msup>${token('mi', '78')}<mjx-script>${token('mn', '32')}</mjx-script></mjx-msup>`
    const fraction = `<mjx-mfrac><mjx-frac><mjx-num>${token('mn', '31')}</mjx-num><mjx-dbox><mjx-den>${power}</mjx-den></mjx-dbox></mjx-frac></mjx-mfrac>`
    expect(
      render(`<mjx-container><mjx-math>${fraction}</mjx-math></mjx-container>`).innerHTML.replace(
        /<\/?mrow>/g,
        '',
      ),
    ).toBe('<math><mfrac><mn>1</mn><msup><mi>x</mi><mn>2</mn></msup></mfrac></math>')
  })

  it.each([
    [
      '<mfrac linethickness="0"><mn>5</mn><mn>2</mn></mfrac>',
      '<mfrac linethickness="0"><mn>5</mn><mn>2</mn></mfrac>',
    ],
    [
      '<mfenced open="["><mn>0</mn><mn>1</mn></mfenced>',
      '<mrow><mo>[</mo><mn>0</mn><mo>,</mo><mn>1</mn><mo>)</mo></mrow>',
    ],
    ['<mi mathvariant="double-struck">RA</mi>', '<mi mathvariant="double-struck">ℝ𝔸</mi>'],
    ['<mo stretchy="false" lspace="-9em" rspace="900em">(</mo>', '<mo stretchy="false">(</mo>'],
  ])('keeps the meaning of %s', (given, shown) =>
    expect(render(`<math>${given}</math>`).firstChild.innerHTML).toBe(shown),
  )
})

describe('raw TeX', () => {
  it.each([
    [String.raw`\(\frac12\) and \[a=b\] and $$n^2$$`, [String.raw`\frac12`, '[a=b]', '[n^2]']],
    ['Let $x$ and $f(x) = 2$, for $5 or $n_1$.', ['x', 'f(x) = 2', 'n_1']],
    [String.raw`\begin{align}a\\<br>b\end{align}`, ['[\\begin{align}a\\\\\nb\\end{align}]']],
    ['$latex e^x&amp;s=2$', ['e^x']],
    ['<span class="MathJax_Preview">x</span><script type="math/tex; mode=display">a<b</script>', ['[a<b]']],
  ])('is found in %s', (html, found) => expect(formulas(html)).toEqual(found))

  it.each([
    '$5 and $10',
    'From $5-$10, or US$3/CA$4, 5$ or 6$',
    'Rated $$ for lunch and $$$ for dinner, $$ at night',
    'Set $HOME/$USER and $my_var$other',
    String.raw`As shown \[1\] \(see above\)`,
    String.raw`<code>$x^2$</code><pre>\(a\)</pre>`,
  ])('is not found in %s', (html) => expect(formulas(html)).toEqual([]))
})
