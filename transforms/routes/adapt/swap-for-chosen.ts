import { callOf } from '../../../lib/source/tree.js'
import { swapHook } from '../../shared/edits/swap.js'
import { isFromHelper, type Rewrite } from '../../shared/helpers/rewrite.js'
import { helperOf, importHook, type UrlHook } from '../../shared/hook-choice/hooks.js'

/** Calls the hook that `hook-choice/choices.ts` chose, in place of the plain one. */
export function swapForChosen(rewrite: Rewrite, plain: UrlHook, chosen: UrlHook): void {
  const helper = helperOf(chosen)
  if (helper) swapHook(rewrite, plain, helper, chosen)
}

/** Calls one helper's hook in place of another's. */
export function swapHelperHook(rewrite: Rewrite, old: UrlHook, chosen: UrlHook): void {
  const { project, file, edits, imports } = rewrite
  const hook = file.bindings.find(
    ({ kind, identifier }) => kind === 'import' && isFromHelper(project, file, identifier, helperOf(old)!, old),
  )
  if (old === chosen || !hook?.references.every(callOf)) return
  imports.remove(hook)
  for (const use of hook.references) edits.replace(use, importHook(rewrite, chosen))
}
