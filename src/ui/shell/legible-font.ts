// Atkinson Hyperlegible, by the Braille Institute, under the SIL Open Font License.
import bold from '@fontsource/atkinson-hyperlegible/files/atkinson-hyperlegible-latin-700-normal.woff2?url'
import boldItalic from '@fontsource/atkinson-hyperlegible/files/atkinson-hyperlegible-latin-700-italic.woff2?url'
import italic from '@fontsource/atkinson-hyperlegible/files/atkinson-hyperlegible-latin-400-italic.woff2?url'
import regular from '@fontsource/atkinson-hyperlegible/files/atkinson-hyperlegible-latin-400-normal.woff2?url'
import moreBold from '@fontsource/atkinson-hyperlegible/files/atkinson-hyperlegible-latin-ext-700-normal.woff2?url'
import moreBoldItalic from '@fontsource/atkinson-hyperlegible/files/atkinson-hyperlegible-latin-ext-700-italic.woff2?url'
import moreItalic from '@fontsource/atkinson-hyperlegible/files/atkinson-hyperlegible-latin-ext-400-italic.woff2?url'
import moreRegular from '@fontsource/atkinson-hyperlegible/files/atkinson-hyperlegible-latin-ext-400-normal.woff2?url'
import ranges from '@fontsource/atkinson-hyperlegible/unicode.json'

const FACES = [
  ['400', 'normal', regular, moreRegular],
  ['400', 'italic', italic, moreItalic],
  ['700', 'normal', bold, moreBold],
  ['700', 'italic', boldItalic, moreBoldItalic],
] as const

// The browser fetches a face only once some text needs it.
for (const [weight, style, latin, extended] of FACES)
  for (const [url, unicodeRange] of [
    [latin, ranges.latin],
    [extended, ranges['latin-ext']],
  ])
    document.fonts.add(
      new FontFace('Hyperlegible', `url("${url}")`, { weight, style, unicodeRange, display: 'swap' }),
    )
