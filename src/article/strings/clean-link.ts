// Only names that never choose a page belong here: `ref`, `source` and `si` sometimes do.
const TRACKING_FAMILY = /^(?:utm_|mtm_|hsa_|__hs|pk_(?:campaign|kwd|keyword|medium|source|content|cid)$)/
const TRACKING_NAMES = new Set(
  `fbclid gclid gclsrc dclid gbraid wbraid gad_source srsltid msclkid yclid ysclid twclid ttclid li_fat_id
  igshid igsh mc_cid mc_eid mc_tc _hsenc _hsmi hsctatracking mkt_tok _ga _gl vero_id vero_conv oly_anon_id
  oly_enc_id ck_subscriber_id ml_subscriber ml_subscriber_hash _openstat wickedid rb_clickid s_cid wt_mc
  wt.mc_id ref_src fb_action_ids fb_action_types fb_ref fb_source`.split(/\s+/),
)

function tracks(parameter: string): boolean {
  const name = parameter.split('=', 1)[0]!.toLowerCase()
  return TRACKING_FAMILY.test(name) || TRACKING_NAMES.has(name)
}

/** Drops tracking parameters. Works on the text, since `URLSearchParams` would re-encode those that stay. */
export function cleanLink(url: string): string {
  const parts = /^([^?#]*)\?([^#]*)(.*)$/s.exec(url)
  if (!parts) return url
  const [, page = '', query = '', fragment = ''] = parts
  const parameters = query.split('&')
  if (!parameters.some(tracks)) return url
  const kept = parameters.filter((parameter) => !tracks(parameter)).join('&')
  return page + (kept && `?${kept}`) + fragment
}
