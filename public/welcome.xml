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
<p>To follow a site, press <strong>+</strong> and type its address. The home page will do, as Tidings looks for the feed. If you come from another reader, export your subscriptions there as OPML and drop the file anywhere on this window.</p>
<p>Opening a story marks it read. Star the ones you want to keep.</p>
<p>This guide is an ordinary feed. When you are done with it, unsubscribe from the menu above the list, and Tidings will open on your unread stories instead.</p>
      ]]></description>
    </item>
    <item>
      <title>Install it, and read with no connection</title>
      <link>welcome.html#offline</link>
      <guid isPermaLink="false">tidings-offline</guid>
      <dc:creator>Tidings</dc:creator>
      <pubDate>Sun, 20 Dec 2026 00:04:00 GMT</pubDate>
      <description><![CDATA[
<p>Every story is stored as it arrives, so it opens on a train or a plane, even if you never opened it before.</p>
<p>Where your browser can install Tidings, an <strong>Install</strong> button appears under your feeds. On an iPhone or iPad, use <em>Share</em>, then <em>Add to Home Screen</em>.</p>
<p>Your library belongs to this browser and this address. Clearing the site’s data removes it.</p>
      ]]></description>
    </item>
  </channel>
</rss>
