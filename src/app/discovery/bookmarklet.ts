/** Sends the page's first declared feed, which works even where the page itself is blocked, or else its address. */
export function bookmarklet(appUrl: string): string {
  const feed = `document.querySelector('link[rel~=alternate]:is([type*=rss],[type*=atom],[type*=feed])')`
  const script = `void open(${JSON.stringify(`${appUrl}#/add?url=`)}+encodeURIComponent(${feed}?.href??location.href))`
  return `javascript:${encodeURI(script)}`
}
