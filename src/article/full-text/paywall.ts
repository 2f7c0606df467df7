import { fold } from '../../words/fold.ts'

/** In characters. Many sites declare a paywall and send the whole text, which a script then hides. */
const LONGEST_TEASER = 2500
const ENDING_LENGTH = 600

const DECLARED = /"isAccessibleForFree"\s*:\s*"?false/i
const WALL = '[class*="paywall" i], [id*="paywall" i], [data-testid*="paywall" i], .gh-post-upgrade-cta'
const INVITATION =
  /(?:subscribe|sign (?:in|up)|log ?in|register|subscription|member|trial|upgrade)[^.!?]{0,50} to (?:continue|keep|read|unlock)|to (?:continue|keep) reading|(?:for|to) (?:our )?(?:paid |paying |premium )?(?:subscribers|members) only|(?:post|article|story|content) is (?:only |exclusively )?(?:available |reserved )?(?:for|to) (?:our )?(?:paid |paying |premium )?(?:subscribers|members)|already (?:a|an) (?:paid )?(?:subscriber|member)|(?:weiterlesen|lesen sie weiter) mit|bereits abonnent|nur fur abonnenten|reservee? aux abonnes|deja abonne|para suscriptores|ya (?:eres|es) suscriptor|riservato agli abbonati|para assinantes|voor abonnees|有料会員|会員限定/

/** Call it before scripts and hidden parts are removed. */
export function declaresPaywall(page: Document): boolean {
  const data = [...page.querySelectorAll('script[type="application/ld+json"]')]
  return (
    data.some(({ textContent }) => DECLARED.test(textContent)) ||
    !!page.querySelector('meta[property="article:content_tier"][content="locked" i]') ||
    !!page.body.querySelector(WALL)
  )
}

/** Whether a text seems to be only the free start of an article. `around` is all the text of its page. */
export function isCutShort(text: string, declared: boolean, around: string): boolean {
  if (text.length > LONGEST_TEASER) return INVITATION.test(fold(text.slice(-ENDING_LENGTH / 2)))
  const ending = text.slice(-40)
  const after = around.slice(Math.max(0, around.lastIndexOf(ending))).slice(0, ENDING_LENGTH)
  return declared || INVITATION.test(fold(`${text.slice(-ENDING_LENGTH)} ${after}`))
}
