import type { Plugin } from 'vite'
import { CONTENT_SECURITY_POLICY } from '../../src/article/safety/policy.ts'

/** Puts the policy in the page itself, since a plain static host sends no such header. */
export function policyTag(): Plugin {
  const tag = `<meta http-equiv="Content-Security-Policy" content="${CONTENT_SECURITY_POLICY}" />`
  return {
    name: 'tidings:policy-tag',
    // The development server injects styles, which the policy forbids.
    apply: 'build',
    transformIndexHtml: (html) => html.replace(/<meta charset[^>]*>/, `$&\n    ${tag}`),
  }
}
