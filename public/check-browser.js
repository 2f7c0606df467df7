// Runs before the app, and in old syntax, since a browser that is too old may not even parse the rest.
// It asks for features, not for a version: these are the last to arrive of those that Tidings needs.
;(function () {
  var supported =
    'popover' in HTMLElement.prototype &&
    'toSorted' in Array.prototype &&
    typeof URL.canParse === 'function' &&
    typeof HTMLDialogElement === 'function' &&
    CSS.supports('selector(:has(a))')
  var turnedAway = /too-old(\.html)?$/.test(location.pathname)
  // The address keeps its story or shared link for the day when the browser has been updated.
  if (supported === turnedAway)
    location.replace((supported ? './' : 'too-old.html') + location.search + location.hash)
})()
