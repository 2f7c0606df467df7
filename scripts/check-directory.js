// Fetches the directory's feeds, or those whose address holds some text: npm run check:directory [-- TEXT]
import { runCommand } from './command.js'
import { checkDirectory } from './directory/check.js'
import { load } from './load.js'

await runCommand(async () => {
  const [text = ''] = process.argv.slice(2)
  const { FEEDS } = await load('directory/index.ts')
  const { parseFeed } = await load('feed/index.ts')
  const chosen = FEEDS.filter(({ url }) => url.includes(text))
  if (chosen.length === 0) throw new Error(`None of the ${FEEDS.length} addresses holds “${text}”.`)
  await checkDirectory(chosen, parseFeed, console.log)
})
