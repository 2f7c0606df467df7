import { lastSegment, spelling, type Collection, type FeedLocation } from './locate.ts'

/** Fetches a short reply and parses it. It gives nothing for a refusal, or for what is not JSON. */
export type Ask = (url: string) => Promise<unknown>

export interface Site {
  about: { name?: string; description?: string; home: string; site_icon_url?: string }
  /** The address of one of the API's collections. */
  endpoint(collection: string, query: string): string
}

const SITE_QUERY = '_fields=name,description,home,site_icon_url'
const WORDPRESS_COM = 'https://public-api.wordpress.com'

const isAddress = (value: unknown): value is string => typeof value === 'string' && URL.canParse(value)

export async function findSite(ask: Ask, { base, rewrites }: FeedLocation): Promise<Site | undefined> {
  const plain = (route: string, query: string): string => `${base.href}?rest_route=/${route}&${query}`
  const pretty = (route: string, query: string): string => `${base.href}wp-json/${route}?${query}`
  // Every WordPress knows the plain form, but a page cache that ignores queries answers it with the front page.
  for (const form of rewrites ? [plain, pretty] : [plain]) {
    const about = (await ask(form('', SITE_QUERY))) as Site['about'] | undefined
    if (isAddress(about?.home)) return { about, endpoint: (name, query) => form(`wp/v2/${name}`, query) }
  }
}

/** WordPress.com serves no API under a site's own address. */
export async function findHostedSite(ask: Ask, { base }: FeedLocation): Promise<Site> {
  const about = (await ask(
    `${WORDPRESS_COM}/rest/v1.1/sites/${base.hostname}?fields=name,description,icon`,
  )) as { name?: string; description?: string; icon?: { img?: string } } | undefined
  return {
    about: {
      name: about?.name,
      description: about?.description,
      home: base.origin,
      site_icon_url: about?.icon?.img,
    },
    endpoint: (name, query) => `${WORDPRESS_COM}/wp/v2/sites/${base.hostname}/${name}?${query}`,
  }
}

interface Subject {
  id: number
  name?: string
  link?: string
}

const FILTERS: Record<Collection, (id: number) => string> = {
  // A category's feed holds the posts of its subcategories too.
  categories: (id) => `&categories[terms]=${id}&categories[include_children]=true`,
  tags: (id) => `&tags=${id}`,
  users: (id) => `&author=${id}`,
}

/** How to ask for just the posts of this feed, and the name and page of its subject. Nothing where that is not certain. */
export async function narrow(
  ask: Ask,
  site: Site,
  { page, base, subject }: FeedLocation,
): Promise<{ filter: string; subject?: Omit<Subject, 'id'> } | undefined> {
  const home = spelling(new URL(site.about.home))
  // The API answers under every address of a site, a category's too, and always for the whole site.
  const atHome = home === spelling(base)
  if (atHome && !subject) return { filter: '' }
  if (!spelling(page).startsWith(home)) return
  const query = subject?.id ? `include=${subject.id}` : `slug=${subject?.slug ?? lastSegment(page.pathname)}`
  for (const collection of subject ? [subject.collection] : (Object.keys(FILTERS) as Collection[])) {
    const found = await ask(site.endpoint(collection, `${query}&_fields=id,name,link`))
    const [only, ...others] = Array.isArray(found) ? (found as (Subject | null)[]) : []
    if (!only || others.length > 0 || !Number.isInteger(only.id)) continue
    const { id, name, link } = only
    // A site may rename "category" and "tag". The subject's own link then tells whose page this is.
    if (atHome || (isAddress(link) && spelling(new URL(link)) === spelling(page)))
      return { filter: FILTERS[collection](id), subject: { name, link } }
  }
}
