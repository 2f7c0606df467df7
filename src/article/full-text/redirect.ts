import { webAddress } from '../dom/address.ts'

/** A page with more words than this is there to be read, even if it also reloads or moves on. */
const STUB_LENGTH = 600
const REFRESH = /^\s*[\d.]*\s*[;,]?\s*(?:url\s*=\s*)?(["']?)(.+?)\1\s*$/i
const SCRIPTED = /\blocation(?:\.href)?\s*(?:=|\.(?:replace|assign)\s*\()\s*(["'])([^"'\s]+)\1\s*[);\n]/

function written(page: Document): string | undefined {
  const content = page.querySelector('meta[http-equiv="refresh" i]')?.getAttribute('content') ?? ''
  if (/[^\d\s.;,]/.test(content)) return REFRESH.exec(content.slice(0, 4096))?.[2]
  const scripts = [...page.querySelectorAll('script:not([src])')].map(({ textContent }) => `${textContent}\n`)
  const scripted = scripts.find((code) => code.length < 1000 && SCRIPTED.test(code))
  return scripted && SCRIPTED.exec(scripted)![2]!.replaceAll('\\/', '/')
}

/** Where a page leads that is only a redirect, by a meta tag or a line of script. */
export function redirectOf(page: Document, baseUrl: string): string | undefined {
  const target = webAddress(written(page), baseUrl)
  if (!target) return undefined
  const shown = page.body.cloneNode(true) as Element
  for (const unseen of shown.querySelectorAll('script, style, template')) unseen.remove()
  return shown.textContent.replace(/\s+/g, ' ').length > STUB_LENGTH ? undefined : target
}
