import { expect, it } from 'vitest'
import { parseDate } from '../../src/feed/dates/date.ts'

const iso = (text, language) => new Date(parseDate(text, language)).toJSON()

it.each([
  'Tue, 03 Mar 2026 19:15:00 GMT',
  'Tue, 03 Mar 2026 20:15:00 +0100',
  'Tuesday,3 march 2026 19:15',
  'Mon, 3 Mar 26 11:15 PST',
  'Tue, 03 Mar 2026 20:15:00 GMT+1',
  'Tue, 03 Mar 2026 20:15:00 +01:00 (CET)',
  'Tue, 03 Mar 2026 14:15:00 -500',
  'Tue, 03 Mar 2026 19:15:00 XYZ',
  'Wed, 04 Mar 2026 00:45:00 IST',
  '03-Mar-2026 19:15:00 UT',
  'Tue, 03 Mar 2026 19.15.00 GMT',
  'Tue Mar 03 2026 20:15:00 GMT+0100 (Central European Time)',
  'Tue Mar  3 14:15:00 EST 2026',
  'Tue Mar 03 20:15:00 +0100 2026',
  'March 3rd, 2026 at 7:15 p.m.',
  'Mar 3, 2026 2:15PM ET',
  '7:15 pm, 3 March 2026',
  'Tue, 03/03/2026 - 19:15',
  '2026-03-03T19:15:00Z',
  '2026-03-03t19:15z',
  '2026-03-03T19:15:00',
  '2026-03-03 20:15:00 +0100',
  '2026-03-03T14:15:00.000-05',
  '2026-3-3 19:15:0',
  '2026/03/03 19:15',
  '20260303T191500Z',
  '20260303191500',
  '2026-03-03T20:15:00+01:00Z',
  '1772565300',
  '1772565300000',
  'Di, 03 Mär 2026 20:15:00 MEZ',
  '3. März 2026, 19:15 Uhr',
  'mardi 3 mars 2026 à 19h15',
  '3 de marzo de 2026 19:15',
  '3 maart 2026 19:15',
  '3 marca 2026 19:15',
  '3. března 2026 19:15',
  '3 марта 2026 г. 22:15 МСК',
  '03.03.2026 19:15',
  '2026年3月3日 19:15',
  'Tue, 03 Mar 2026 19:15:00 0000',
  'Tue, 03 Mar 2026 20:15:00 Europe/Berlin',
])('reads %s', (text) => expect(iso(text)).toBe('2026-03-03T19:15:00.000Z'))

it.each(
  Object.entries({
    fr: 'janvier février mars avril mai juin juillet août septembre octobre novembre décembre',
    de: 'Jänner Februar Mrz April Mai Juni Juli August September Oktober November Dezember',
    es: 'enero febrero marzo abril mayo junio julio agosto septiembre octubre noviembre diciembre',
    it: 'gen feb mar apr mag giu lug ago set ott nov dic',
    pt: 'jan fev mar abr mai jun jul ago set out nov dez',
    nl: 'jan feb mrt apr mei jun jul aug sep okt nov dec',
    pl: 'stycznia lutego marca kwietnia maja czerwca lipca sierpnia września października listopada grudnia',
    cs: 'ledna února března dubna května června července srpna září října listopadu prosince',
    fi: 'tammikuuta helmikuuta maaliskuuta huhtikuuta toukokuuta kesäkuuta heinäkuuta elokuuta syyskuuta lokakuuta marraskuuta joulukuuta',
    ru: 'января февраля марта апреля мая июня июля августа сентября октября ноября декабря',
  }),
)('knows the months in %s', (_, names) => {
  names
    .split(' ')
    .forEach((name, month) => expect(parseDate(`5 ${name} 2026`), name).toBe(Date.UTC(2026, month, 5)))
})

it.each([
  ['a weekday that looks like a month', 'mar, 07 abr 2026', '2026-04-07T00:00'],
  ['a year of the last century', '1 Jan 99', '1999-01-01T00:00'],
  ['midnight on a 12-hour clock', 'Jan 2, 2026 12:05 AM', '2026-01-02T00:05'],
  ['noon without minutes', 'Jan 2, 2026 12 pm', '2026-01-02T12:00'],
  ['a month alone', '2026-04', '2026-04-01T00:00'],
  ['a day with a zone', '2026-04-02+02:00', '2026-04-01T22:00'],
  ['a day that cannot be a month', '13/04/2026', '2026-04-13T00:00'],
  ['fractions of a second', '2026-04-02T01:02:03.456789Z', '2026-04-02T01:02:03.456'],
])('reads %s', (_, text, time) => expect(iso(text)).toContain(time))

it("lets the feed's language settle day and month", () => {
  expect([iso('03/04/2026', 'en-US'), iso('03/04/2026', 'en-GB')]).toEqual([
    '2026-03-04T00:00:00.000Z',
    '2026-04-03T00:00:00.000Z',
  ])
})

it.each([
  '',
  'soon',
  '3 days ago',
  '12:30',
  '2026-02-30',
  '2026-03-03T25:00:00Z',
  '0000-00-00 00:00:00',
  '0001-01-01T00:00:00Z',
  'Thu, 01 Jan 1970 00:00:00 +0000',
])('gives nothing for %j', (text) => expect(parseDate(text)).toBeUndefined())
