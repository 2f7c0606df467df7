// The mark is in the text itself, so that it goes wherever the text does: into backups, exports and other devices.
const MARK = '<!--paywall-->'

export const markPartial = (html: string): string => html + MARK

/** Whether a page's text seemed to stop at a paywall when it was fetched. */
export const isPartial = (html: string): boolean => html.endsWith(MARK)
