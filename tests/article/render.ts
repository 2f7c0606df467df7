import { renderArticle } from '../../src/article/index.ts'

export const BASE = 'https://blog.test/posts/one/'

/** Renders into the page, as the reader does, and returns the container. */
export function render(html, options = {}) {
  const prose = document.createElement('div')
  prose.append(renderArticle(html, { baseUrl: BASE, remoteImages: true, ...options }))
  document.body.replaceChildren(prose)
  return prose
}

export const all = (root, selector, read) => [...root.querySelectorAll(selector)].map(read)
