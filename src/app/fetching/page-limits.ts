// For a web page that is fetched for its text: a story's full text, or one saved to read later.
export const LARGEST_PAGE = 8 * 2 ** 20
/** The most pages to follow that only redirect to another. */
export const MOST_REDIRECTS = 4
