/** For a screen whose buttons go away once they have done their work: the focus must not go with them. */
export function holdFocus(screen: HTMLElement): () => void {
  const observer = new MutationObserver(() => {
    if (document.activeElement === document.body) screen.focus({ preventScroll: true })
  })
  observer.observe(screen, { childList: true, subtree: true })
  return () => observer.disconnect()
}
