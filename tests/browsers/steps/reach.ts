import { rss } from '../../support/feeds.ts'

const FEED = rss('Lighthouse', ['The lamp is lit'])

export async function meetABlockedFeed({ app, publisher }, step) {
  const headers = { 'Cross-Origin-Resource-Policy': 'same-origin' }
  await app.tryAddress(publisher.serve('closed.test/posts.xml', { body: FEED, cors: false, headers }))
  await app.dialog.role('alert').says('does not let other sites’ pages read it')
  await app.dialog.role('link', 'Connect a feed server').appears()
  await app.photographBoth(step, 'blocked')
  await app.button('Keep it anyway').click()
  await app.link('Subscriptions').click()
  await app.button(/^Blocked\s*1$/).appears()
}

/** No package holds a userscript manager, so the script runs in the page, and a relay makes its requests. */
export async function readItByUserscript({ app, publisher }) {
  const relay = publisher.serve('manager.test/request', {
    handle({ url }, response) {
      const wanted = new URL(url, relay).searchParams.get('url')
      response.writeHead(wanted === publisher.address('closed.test/posts.xml') ? 200 : 404).end(FEED)
    },
  })
  await app.go('#/extension')
  const script = await app.button('Download the userscript').download()
  const managerUsing = (relay) => ({
    async xmlHttpRequest({ url, onload }) {
      const reply = await fetch(`${relay}?url=${encodeURIComponent(url)}`)
      const responseHeaders = 'content-type: application/xml\r\n'
      onload({ status: reply.status, response: await reply.arrayBuffer(), finalUrl: url, responseHeaders })
    },
  })
  await app.run(`(relay) => { const GM = (${managerUsing})(relay);\n${script}\n}`, relay)
  await app.screen.text('The userscript is connected').appears()
  await app.link('Lighthouse').click()
  await app.open('The lamp is lit')
  await app.choose('View options', 'Unsubscribe')
}

export async function giveAPassword({ app, publisher }, step) {
  function handle({ method, headers }, response) {
    if (method === 'OPTIONS')
      response.writeHead(204, { 'Access-Control-Allow-Headers': 'Authorization' }).end()
    else if (headers.authorization === `Basic ${btoa('me:open sesame')}`)
      response.end(rss('Club', ['Minutes']))
    else response.writeHead(401, { 'WWW-Authenticate': 'Basic realm="Club"' }).end()
  }
  await app.tryAddress(publisher.serve('club.test/feed', { handle }))
  await app.dialog.role('alert').says('asks for a password')
  await app.dialog.label('User name').fill('me')
  await app.dialog.label('Password').fill('open sesame')
  await app.photographBoth(step, 'password')
  await app.button('Subscribe').click()
  await app.headlines.reads(['Minutes'])
}
