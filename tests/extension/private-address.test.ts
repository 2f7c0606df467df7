import { describe, expect, it } from 'vitest'
import { isPrivateHost, mayRead } from '../../src/net/http/private-address.ts'

const words = (text) => text.split(/\s+/)

describe('isPrivateHost', () => {
  it.each(
    words(`127.0.0.1 127.255.0.9 10.1.2.3 172.16.0.0 172.31.255.255 192.168.1.1 169.254.1.1 100.64.0.0
      100.127.255.255 0.0.0.0 0 224.0.0.1 255.255.255.255 2130706433 0x7f.1 0177.0.0.1 127.1 127.0.0.1. １２７.0.0.1
      [::] [::1] [fc00::1] [fd12:3456::1] [fe80::1] [fec0::1] [ff02::1] [::ffff:127.0.0.1] [::ffff:c0a8:101]
      [::10.0.0.1] [64:ff9b::10.0.0.1] [2002:c0a8:101::1] localhost LOCALHOST. a.localhost printer.local
      printer.local. router nas.home.arpa wiki.internal 1.2.3.4.5 [nonsense`),
  )('counts %s as private', (host) => expect(isPrivateHost(host)).toBe(true))

  it.each(
    words(`example.com example.com. local.example localhost.example 10.example 11.0.0.0 172.15.255.255 172.32.0.0
      100.63.255.255 100.128.0.0 192.169.0.1 203.0.113.7 [2001:db8::1] [2001:db8:1:2:3:4:5:6] [::ffff:203.0.113.7]
      [64:ff9b::203.0.113.7] [2002:cb00:7107::]`),
  )('counts %s as public', (host) => expect(isPrivateHost(host)).toBe(false))
})

describe('mayRead', () => {
  it('needs no approval for a public host', () => expect(mayRead('example.com')).toBe(true))
  it('takes an approval in any spelling', () => expect(mayRead('127.0.0.1', '127.1')).toBe(true))

  it.each([undefined, '', 'example.com', 'localhost', '127.0.0.2', '['])(
    'is not opened by approving %s',
    (approved) => expect(mayRead('127.0.0.1', approved)).toBe(false),
  )
})
