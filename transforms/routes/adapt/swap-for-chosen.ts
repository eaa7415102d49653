import { swapHook } from '../../shared/edits/swap.js'
import type { Rewrite } from '../../shared/helpers/rewrite.js'
import { helperOf, type UrlHook } from '../../shared/hook-choice/hooks.js'

/** Calls the hook that `hook-choice/choices.ts` chose, in place of the plain one. */
export function swapForChosen(rewrite: Rewrite, plain: UrlHook, chosen: UrlHook): void {
  const helper = helperOf(chosen)
  if (helper) swapHook(rewrite, plain, helper, chosen)
}
