import { fold } from '../words/fold.ts'

// Counting finds a language's common words only among many stories, and a person may have five unread.
const BY_LANGUAGE = {
  en: `about after again against all also am an and any are as at back be because been before being best between
    but by can can't could day did do does don't down even first for from get gets go goes going good got had has
    have he her here him his how i'm if in into is isn't it its just know last like make makes many may me might
    more most much must my need new news next no not now of off on one only or other our out over part really
    said say says see she should so some still such take than that the their them then there these they thing
    things this those through time to today too two under up us use using very via vs want was way we week were
    what when where which while who why will with without won't would year years yet you your
    episode live photo photos podcast report review update updates video watch`,
  de: `aber als auch auf aus bei bis das dass dem den der des die diese ein eine einem einen einer es für gegen gibt
    haben hat ich im ist jetzt kann mehr mit nach neue neuen nicht noch nur oder sein sich sie sind soll über um
    und unter vom von vor warum wegen wenn werden wie wir wird zu zum zur`,
  fr: `après au aux avec ce ces cette comment contre dans de des du elle en est et être face fait il la le les leur
    ne nous ont ou par pas plus pour pourquoi que qui sa sans se selon ses son sont sur un une vous`,
  es: 'al ante como con del desde el entre esta este ha hay las lo los más para pero por sin sobre su sus tras una',
  pt: 'ao aos após até com da diz dos em foi mais na não nas nos pela pelo são sem ser seu sua tem um uma vai',
  it: 'alla che dei della delle di dopo gli nel nella non per più sono sul',
  nl: 'aan bij dat een het met naar niet op te uit van voor zijn',
  ru: 'без был была были будет во все года для до его еще за из или как на не об от по под после при против со что это',
  ar: 'إلى التي الذي أن بعد بين حول خلال ضد على عن في قبل لا ما مع من هذا هذه هل',
  hi: 'और का की के को ने पर में से है हैं',
  zh: '一个 为什么 什么 今天 可以 如何 我们 没有 这个 已经 表示 发布 宣布',
  ja: '発表 今日 方法 ニュース',
}

export const COMMON_WORDS: ReadonlySet<string> = new Set(
  fold(Object.values(BY_LANGUAGE).join(' ')).split(/\s+/),
)
