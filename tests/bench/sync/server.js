// A fake server with a large account, in a process of its own.
import { setTimeout as wait } from 'node:timers/promises'
import { fakeServer } from '../../sync/fakes/index.js'
import { articleHtml, randomFrom, words } from '../library/text.js'

const [kind, feedCount] = [process.argv[2], Number(process.argv[3])]
const PER_FEED = 50
const random = randomFrom(1)
const server = await fakeServer(kind).listen('localhost')
const { account } = server

const feeds = Array.from({ length: feedCount }, (_, i) =>
  account.addFeed({ url: `https://host${i}.test/feed`, title: words(random, 2), folder: `Folder ${i % 20}` }),
)
// Feeds take turns, as they do on a server that has checked them for months.
for (let n = feedCount * PER_FEED; n > 0; n--) {
  const feed = feeds[n % feedCount]
  const item = { id: n, title: words(random, 7), url: `${feed.url}/${n}`, html: articleHtml(random) }
  const marks = { read: random() > 0.2, starred: random() < 0.01 }
  account.addItems(feed, [{ ...item, ...marks, published: Date.now() - n * 120_000 }])
}

let line
let requests = []
server.intercept = async (request, answer) => {
  const reply = await answer(request)
  const { method, url, headers, body } = request
  const bytes = Buffer.byteLength(reply.body)
  server.log.length = 0
  if (method !== 'OPTIONS') {
    const login = Object.entries(headers).filter(([name]) =>
      /^(authorization|x-auth-token|content-type)$/.test(name),
    )
    const bodies = reply.body.includes('<p>')
    requests.push({ url: url.href, init: { method, headers: login, body: body || undefined }, bytes, bodies })
  }
  if (line) await wait(line.roundTripMs + (bytes * 8) / (line.megabits * 1000))
  return reply
}

// Each message sets the line, and is answered with the requests since the last.
process.on('message', (message) => {
  line = message.line
  process.send(requests)
  requests = []
})
process.on('disconnect', () => process.exit())
process.send({ address: server.address, user: server.user, password: server.password })
