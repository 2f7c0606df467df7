<?xml version="1.0" encoding="UTF-8"?>
<rss version="2.0" xmlns:dc="http://purl.org/dc/elements/1.1/">
  <channel>
    <title>Welcome to Tidings</title>
    <link>welcome.html</link>
    <description>A short guide to Tidings.</description>
    <language>en</language>
    <image><url>icon.svg</url><title>Welcome to Tidings</title><link>welcome.html</link></image>
    <item>
      <title>Start here</title>
      <link>welcome.html#start</link>
      <guid isPermaLink="false">tidings-start</guid>
      <dc:creator>Tidings</dc:creator>
      <pubDate>Sun, 20 Dec 2026 00:05:00 GMT</pubDate>
      <description><![CDATA[
<p>Tidings gathers the sites you follow in one calm place. It lives wholly in this browser: there is no account, and nobody stands between you and the people you read.</p>
<p>To follow a site, press <strong>+</strong> and type its address. The home page will do, as Tidings looks for the feed. If you come from another reader, export your subscriptions there as OPML, and import the file under Subscriptions or drop it on this window.</p>
<p>Opening a story marks it read. Star the ones you want to keep.</p>
<p>This guide is an ordinary feed. Once you have feeds of your own, Tidings opens on your unread stories instead. You can unsubscribe from the guide in the menu above the list.</p>
      ]]></description>
    </item>
    <item>
      <title>Install it, and read with no connection</title>
      <link>welcome.html#offline</link>
      <guid isPermaLink="false">tidings-offline</guid>
      <dc:creator>Tidings</dc:creator>
      <pubDate>Sun, 20 Dec 2026 00:04:00 GMT</pubDate>
      <description><![CDATA[
<p>Every story is stored as it arrives, so it opens on a train or a plane, even if you never opened it before. Before a long trip, <strong>Prepare for offline</strong> in Settings saves the pictures too.</p>
<p>Where your browser can install Tidings, an <strong>Install</strong> button appears under your feeds. On an iPhone or iPad, use <em>Share</em>, then <em>Add to Home Screen</em>.</p>
<p>Your library belongs to this browser and this address. Clearing the site’s data removes it, so download a backup from Settings now and then. The same file moves your library to another device. With a FreshRSS or Miniflux server of your own, <strong>Sync</strong> keeps your devices alike by itself.</p>
      ]]></description>
    </item>
    <item>
      <title>Keys and gestures</title>
      <link>welcome.html#keys</link>
      <guid isPermaLink="false">tidings-keys</guid>
      <dc:creator>Tidings</dc:creator>
      <pubDate>Sun, 20 Dec 2026 00:03:00 GMT</pubDate>
      <description><![CDATA[
<p>Press <kbd>Space</kbd> to read on: it pages through a story, then moves to the next unread one. <kbd>j</kbd> and <kbd>k</kbd> step through the list, <kbd>s</kbd> stars, <kbd>m</kbd> marks unread, and <kbd>?</kbd> shows the rest.</p>
<p>The menu above the list shows it as rows, headlines or cards, and each feed and folder remembers its choice. <kbd>u</kbd> hides the sidebar, and the edges of the panes can be dragged.</p>
<p>On a phone, swipe a row right to mark it and left to star it. Pull the list down to look for new stories.</p>
      ]]></description>
    </item>
    <item>
      <title>When a site blocks its feed</title>
      <link>welcome.html#blocked</link>
      <guid isPermaLink="false">tidings-blocked</guid>
      <dc:creator>Tidings</dc:creator>
      <pubDate>Sun, 20 Dec 2026 00:02:00 GMT</pubDate>
      <description><![CDATA[
<p>A browser lets a page read another site only if that site agrees, and many never thought to. Other web readers get around this by passing your reading through their servers. Tidings has none.</p>
<p>It reaches most WordPress sites by another door. For the rest there is a small companion that fetches from your own browser: an extension for Chrome on a computer, and a userscript for Safari and Firefox, on phones too. Settings leads to both. If you run FreshRSS or Miniflux, connect it under <strong>Sync</strong> and it can fetch them for you.</p>
<p>A blocked feed can be kept, and fills as soon as there is a way to read it.</p>
      ]]></description>
    </item>
    <item>
      <title>Search, rules and full text</title>
      <link>welcome.html#more</link>
      <guid isPermaLink="false">tidings-more</guid>
      <dc:creator>Tidings</dc:creator>
      <pubDate>Sun, 20 Dec 2026 00:01:00 GMT</pubDate>
      <description><![CDATA[
<p>Search covers everything stored, offline too. It understands <code>"exact phrases"</code>, <code>-exclusions</code>, <code>this OR that</code>, <code>feed:name</code>, <code>tag:name</code>, <code>is:unread</code> and <code>is:starred</code>.</p>
<p>A rule is a search that acts by itself: <code>title:sponsored</code> can hide each such story as it arrives.</p>
<p>Press <kbd>t</kbd> to tag a story, which keeps it as a star does, and <kbd>w</kbd> to save any page to read later.</p>
<p>When a feed gives only a teaser, press <kbd>f</kbd> to fetch the whole story from its page.</p>
      ]]></description>
    </item>
  </channel>
</rss>
