/** Shows a dialog as modal for as long as it is in the page. A press outside closes it, and focus goes back. */
export function modal(dialog: HTMLDialogElement): () => void {
  const opener = document.activeElement as HTMLElement | null
  let pressedOutside = false
  // A selection dragged out of the dialog also ends in a click on the backdrop.
  dialog.addEventListener('pointerdown', ({ target }) => (pressedOutside = target === dialog))
  dialog.addEventListener('click', ({ target }) => pressedOutside && target === dialog && dialog.close())
  dialog.showModal()
  return () => queueMicrotask(() => document.activeElement === document.body && opener?.focus())
}
