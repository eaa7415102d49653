import type * as t from '@babel/types'
import { originOf } from '../../../lib/source/imported.js'
import type { SourceFile } from '../../../lib/source/source-file.js'
import { isCall } from '../../../lib/source/tree.js'
import { rootOf } from './promises.js'

export const ACTION_URL = /\b(verify|confirm|log-?out|sign-?out|unsubscribe|activate|redeem|revoke|increment)\b/i

export const INERT_GLOBALS =
  /^(console|JSON|Math|Promise|URL|alert|(set|clear)(Timeout|Interval)|(request|cancel)AnimationFrame)$/

export const MESSAGES = /^(toast|logger|log|notify|enqueueSnackbar|addToast|message|notification)$/

export function navigates(
  file: SourceFile,
  { target, isAssignment }: { target: t.Node; isAssignment: boolean },
): boolean {
  const root = file.resolve(rootOf(target))
  const origin = originOf(file, isCall(root) ? root.callee : root)
  if (origin?.name === 'useSearchParams' || origin?.name === 'usePathname') return false
  const text = file.textOf(target)
  if (isAssignment) return /^((window|document)\.)?location\b/.test(text)
  if (
    /^(redirect|navigate|signIn|signOut)$|\b(location|router|history)\??\.(push|replace|assign|reload|back)/i.test(text)
  )
    return true
  const isRouter = origin?.name === 'useRouter' || origin?.source === 'next/router'
  return isRouter && /(^|\.)(push|replace|reload|back|forward)$/.test(text)
}
