// A publisher that knows which story is which. It says so in each item's category, which identity never looks at.
import { DAY, START } from '../support/library.ts'

const HOUR = DAY / 24
const SITE = 'https://site.example'
const SYLLABLES = ['ba', 'ko', 'mi', 'su', 'te', 'lo', 'ra', 'ne', 'di', 'fu', 'ga', 'po']
const slug = ({ title }) => title.toLowerCase().replaceAll(' ', '-')

/** How each kind of feed names its stories, and what it does to them. `place` is 0 for the newest. */
export const STYLES = {
  'steady guids': { write: (s) => ({ guid: `g${s.id}`, link: `${SITE}/${slug(s)}` }) },
  'links alone': { write: (s) => ({ guid: '', link: `${SITE}/p/${s.id}` }) },
  'no guid, link or date': { write: () => ({ guid: '', link: '', date: null }) },
  'guids that follow the headline': {
    write: (s) => ({ guid: `${SITE}/${slug(s)}`, link: `${SITE}/${slug(s)}` }),
  },
  'guids that count edits': {
    write: (s) => ({ guid: `${SITE}/p/${s.id}#${s.edits}`, link: `${SITE}/p/${s.id}` }),
  },
  'new guids at every fetch': {
    write: (s, place, fetch) => ({ guid: `f${fetch}-${place}`, link: `${SITE}/p/${s.id}` }),
  },
  'guids that rotate': { write: (s, place) => ({ guid: `slot${place}`, link: `${SITE}/p/${s.id}` }) },
  'one link for all': { write: () => ({ guid: '', link: `${SITE}/log` }) },
  'a fixed link for the newest': {
    write: (s, place) => ({ guid: '', link: `${SITE}/${place ? `p/${s.id}` : 'today'}`, date: null }),
  },
  'a status page': { window: 1, write: () => ({ guid: 'status', link: `${SITE}/status` }) },
  'a daily briefing': {
    window: 1,
    write: (s) => ({ guid: 'briefing', title: 'Daily briefing', link: `${SITE}/day/${s.id}` }),
  },
  'a show with one blurb': {
    window: 2,
    write: (s) => ({
      guid: `e${s.id}-${s.edits}`,
      title: `Hour ${s.id}`,
      link: `${SITE}/show`,
      html: 'All the talk from the harbour and the hills, every hour of every day of the week.',
      extra: `<enclosure url="${SITE}/audio/${s.id}.mp3?updated=${s.edits}" type="audio/mpeg"/>`,
    }),
  },
}

/** `random(n)` gives a whole number below n. */
export function modelPublisher({ write, window = 5 }, random) {
  const word = () => Array.from({ length: 3 }, () => SYLLABLES[random(SYLLABLES.length)]).join('')
  const words = (count) => Array.from({ length: count }, word)
  const reworded = (text) => text.split(' ').with(random(4), word()).join(' ')
  let [listed, now, count, fetch] = [[], START - 60 * DAY, 0, 0]

  function edit(change) {
    const story = listed[random(listed.length)]
    Object.assign(story, change(story), { edits: story.edits + 1 }, random(2) && { date: story.date + HOUR })
  }
  function post() {
    now += (1 + random(30)) * HOUR + random(3000) * 1000
    listed = [
      { id: ++count, title: words(5).join(' '), html: words(40).join(' '), date: now, edits: 0 },
      ...listed,
    ]
    listed = listed.slice(0, window)
  }
  const ACTS = [
    post,
    post,
    post,
    () => edit(({ title }) => ({ title: reworded(title) })),
    () => edit(({ html }) => ({ html: reworded(html) })),
    () => edit(({ html }) => ({ html: `${html} ${words(5).join(' ')}` })),
    () => edit(({ title, html }) => ({ title: reworded(title), html: reworded(html) })),
    () => edit(() => ({})),
    () => listed.reverse(),
    () => listed.length > 1 && listed.splice(random(listed.length), 1),
  ]

  post()
  return function next() {
    ACTS[random(ACTS.length)]()
    fetch++
    return listed.map((story, place) => ({
      ...story,
      category: `${story.id}`,
      ...write(story, place, fetch),
    }))
  }
}
