const words = (list: string): string[] => list.split(' ')

export const VOID_TAGS = new Set(words('area base br col embed hr img input meta param source track wbr'))

/** Tags that HTML lets stay open, so that a run of them is no nesting. */
export const OPTIONAL_END_TAGS = new Set(words('p li dt dd tr td th option'))

/** Tags that part the words on either side. */
export const BLOCK_TAGS = new Set(
  words(
    'address article aside audio blockquote body br caption center dd details div dl dt figcaption figure ' +
      'footer h1 h2 h3 h4 h5 h6 head header hr html iframe img li main nav ol option p pre section summary ' +
      'table tbody td tfoot th thead tr ul video',
  ),
)

/** Tags that turn up in articles. */
export const HTML_TAGS = new Set([
  ...BLOCK_TAGS,
  ...VOID_TAGS,
  ...words(
    'a abbr acronym b bdi bdo big cite code del dfn em font i ins kbd mark nobr picture q rp rt ruby s samp ' +
      'script small span strike strong style sub sup svg time tt u var',
  ),
])
