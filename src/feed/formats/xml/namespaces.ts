const RSS = ''

/** The prefix by which this code knows a namespace, by its URI without scheme, "www." or final mark. */
const PREFIXES = new Map(
  Object.entries({
    [RSS]: [
      'purl.org/rss/1.0',
      'purl.org/net/rss1.1',
      'my.netscape.com/rdf/simple/0.9',
      'channel.netscape.com/rdf/simple/0.9',
      'backend.userland.com/rss',
      'backend.userland.com/rss2',
      'blogs.law.harvard.edu/tech/rss',
    ],
    'atom:': ['w3.org/2005/atom', 'purl.org/atom/ns', 'purl.org/echo'],
    'content:': ['purl.org/rss/1.0/modules/content'],
    'dc:': ['purl.org/dc/elements/1.1', 'purl.org/dc/elements/1.0'],
    'dcterms:': ['purl.org/dc/terms'],
    'enc:': ['purl.oclc.org/net/rss_2.0/enc'],
    'itunes:': ['itunes.com/dtds/podcast-1.0.dtd', 'itunes.apple.com/dtds/podcast-1.0.dtd'],
    'media:': ['search.yahoo.com/mrss', 'video.search.yahoo.com/mrss', 'rssboard.org/media-rss'],
    'podcast:': [
      'podcastindex.org/namespace/1.0',
      'github.com/podcastindex-org/podcast-namespace/blob/main/docs/1.0.md',
    ],
    'psc:': ['podlove.org/simple-chapters'],
    'rdf:': ['w3.org/1999/02/22-rdf-syntax-ns'],
    'xhtml:': ['w3.org/1999/xhtml'],
  }).flatMap(([prefix, uris]) => uris.map((uri) => [uri, prefix] as const)),
)

const FOREIGN = '?:'

/** Turns an element's name into a key that does not depend on the publisher's prefixes or letter case. */
export class Namespaces {
  private readonly parent: Namespaces | undefined
  /** The key prefix of the feed's own elements: '' in RSS and 'atom:' in Atom. */
  private readonly core: string
  private readonly bindings = new Map<string, string>()
  private readonly keys = new Map<string, string>()

  constructor(parent: Namespaces | undefined, core = parent?.core ?? RSS) {
    this.parent = parent
    this.core = core
  }

  /** `prefix` is '' for the default namespace. */
  declare(prefix: string, uri: string): void {
    const bare = uri
      .trim()
      .toLowerCase()
      .replace(/^https?:\/\/(www\.)?|[/#]$/g, '')
    this.bindings.set(prefix.toLowerCase(), bare ? (PREFIXES.get(bare) ?? FOREIGN) : this.lookUp(prefix))
  }

  /** Makes a prefix mean the feed's own elements, whatever it is bound to. */
  adopt(prefix: string): void {
    this.bindings.set(prefix, this.core)
    this.keys.clear()
  }

  keyOf(name: string): string {
    let key = this.keys.get(name)
    if (key === undefined) {
      const lower = name.toLowerCase()
      const colon = lower.indexOf(':')
      key = this.lookUp(colon < 0 ? '' : lower.slice(0, colon)) + lower.slice(colon + 1)
      if (this.keys.size < 1000) this.keys.set(name, key)
    }
    return key
  }

  /** An undeclared prefix stands for itself, which makes the usual ones work. */
  private lookUp(prefix: string): string {
    return this.bindings.get(prefix) ?? this.parent?.lookUp(prefix) ?? (prefix ? `${prefix}:` : this.core)
  }
}
