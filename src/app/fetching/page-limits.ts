// For a web page that is fetched for its text: a story's full text, or one saved to read later.
export const LARGEST_PAGE = 8 * 2 ** 20
/** Pages that only lead on to another. */
export const MOST_REDIRECTS = 4
