import { NO_ORIGIN } from '../net/extension/files.ts'

const describe = ([language, text]: [string, string]): string =>
  `// @description${language === 'en' ? ' ' : `:${language.replace('-Hans', '-CN')}`} ${text}`

/** `@include` names the origin, as managers disagree about a port in `@match`. The page's own world is closed by its policy. */
export const headerOf = (
  version: string,
  descriptions: Record<string, string> = {},
): string => `// ==UserScript==
// @name         Tidings Companion
// @namespace    ${NO_ORIGIN}
// @version      ${version}
${Object.entries(descriptions).map(describe).join('\n')}
// @include      ${NO_ORIGIN}/*
// @connect      *
// @grant        GM.xmlHttpRequest
// @grant        GM_xmlhttpRequest
// @inject-into  content
// @run-at       document-start
// @noframes
// ==/UserScript==

// This script answers pages of ${NO_ORIGIN} and no others. It makes GET requests for them,
// refuses private addresses that you have not approved, keeps nothing and reports to no one.
// Your manager follows redirects unseen, and may send your cookies. It is built from src/userscript/.
`
