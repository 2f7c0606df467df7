import './paper.css'

/** Pictures that have not come by then are left out. */
const PICTURES_MS = 5000

/** Shows what a story holds back on screen: pictures that are out of sight, and folded sections. */
export function unfold(story: Element): void {
  for (const image of story.querySelectorAll('img')) image.loading = 'eager'
  const folded = [...story.querySelectorAll<HTMLDetailsElement>('.prose details:not([open])')]
  for (const details of folded) details.open = true
  addEventListener('afterprint', () => folded.forEach((details) => (details.open = false)), { once: true })
}

export async function printStory(): Promise<void> {
  const images = [...document.querySelectorAll<HTMLImageElement>('article img')]
  for (const image of images) image.loading = 'eager'
  await Promise.race([
    Promise.allSettled(images.map((image) => image.decode())),
    new Promise((resolve) => setTimeout(resolve, PICTURES_MS)),
  ])
  window.print()
}
