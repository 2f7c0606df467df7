import { csvParseRows, dsvFormat } from 'd3-dsv'
import type { ListEntry } from '../../feed/opml/read.ts'

const CHANNEL_ID = /^UC[\w-]{22}$/
const CHANNEL_URL = /^(?:(https?:\/\/)?([^\s/]+))\/channel\/(UC[\w-]{22})\/?$/
const YOUTUBE = 'https://www.youtube.com'

function rowsOf(text: string, separator: string): string[][] {
  return dsvFormat(separator)
    .parseRows(text)
    .map((row) => {
      const cells = row.map((cell) => cell.trim()).filter(Boolean)
      // A spreadsheet that expects semicolons takes each line of the original for one cell, and saves it so.
      return cells.length === 1 && separator !== ','
        ? csvParseRows(cells[0]!)[0]!.map((cell) => cell.trim())
        : cells
    })
}

/** The header is in the person's language and a spreadsheet may move columns, so cells are known by their form. */
function channelOf(cells: string[]): Omit<ListEntry, 'line'> | undefined {
  const [, scheme = 'https://', host, idInUrl] =
    cells.map((cell) => CHANNEL_URL.exec(cell)).find(Boolean) ?? []
  // Takeout's other tables, such as the comments, have a channel's id among many columns but never its address.
  const id = idInUrl ?? (cells.length <= 2 ? cells.find((cell) => CHANNEL_ID.test(cell)) : undefined)
  if (!id) return undefined
  const site = !host || /(?:^|\.)youtube\.com$/i.test(host) ? YOUTUBE : scheme + host
  const others = cells.filter((cell) => cell !== id && !CHANNEL_URL.test(cell))
  return {
    address: `${site}/feeds/videos.xml?channel_id=${id}`,
    title: others.find((cell) => /\D/.test(cell)) ?? others.at(-1),
    siteUrl: `${site}/channel/${id}`,
    folder: [],
  }
}

/**
 * Takeout's tables about the person's own channel, such as `channel URL configs.csv`, give its id and never its
 * address. Their names are translated, so they are told by a URL column that holds none, or by their one row.
 */
function isOwnChannel(header: string[], listed: string[][], inArchive: boolean): boolean {
  if (listed.flat().some((cell) => CHANNEL_URL.test(cell))) return false
  return header.some((name) => /URL/i.test(name)) || (inArchive && listed.length === 1)
}

/** Reads the `subscriptions.csv` of Google Takeout. Gives nothing for any other text. */
export function readYouTubeList(text: string, inArchive = false): ListEntry[] | undefined {
  if (!/UC[\w-]{22}/.test(text)) return undefined
  const count = (rows: string[][]): number => rows.filter((row) => row.length > 1 && channelOf(row)).length
  const rows = [',', ';', '\t', '|']
    .map((separator) => rowsOf(text, separator))
    .reduce((best, each) => (count(each) > count(best) ? each : best))
  const first = rows.findIndex(channelOf)
  const listed = rows.slice(first).filter((row) => row.length > 0)
  if (count(rows) === 0 || count(rows) * 2 < listed.length) return undefined
  if (isOwnChannel(rows[first - 1] ?? [], listed, inArchive)) return undefined
  return rows.flatMap((row, index) => {
    if (index < first || row.length === 0) return []
    const unusable = { title: row.at(-1), folder: [], problem: { code: 'import.noChannelId' } }
    return { ...(channelOf(row) ?? unusable), line: index + 1 }
  })
}
