import type { Wording } from '../../article/strings/labels.ts'
import { t } from '../text/messages.ts'

export const describeLabel: Wording = (code, values) => t(`article.${code}`, values as never)
