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
  // That page holds its text in every language, and shows the English.
  var own = turnedAway && document.querySelector('main[lang|="' + navigator.language.split('-')[0] + '"]')
  if (own) {
    document.querySelector('main').hidden = true
    own.hidden = false
    document.title = own.querySelector('h1').textContent
  }
})()
