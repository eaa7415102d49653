import { repointLink, UNPREFETCHED_HELPER_LINK, UNPREFETCHED_LINK } from '../../shared/edits/link-source.js'
import { swapImports, swapLink } from '../../shared/edits/swap.js'
import type { Rewrite } from '../../shared/helpers/rewrite.js'
import { voidPushes } from './void-pushes.js'

/** Makes the file's links and pushes tell the navigation listeners. Call sites stay as they are. */
export function announceNavigations(rewrite: Rewrite): void {
  swapLink(rewrite)
  repointLink(rewrite, UNPREFETCHED_LINK, UNPREFETCHED_HELPER_LINK)
  announcePushes(rewrite)
}

export function announcePushes(rewrite: Rewrite): void {
  swapImports(rewrite, 'next/navigation', 'navigation/router', ['useRouter'])
  voidPushes(rewrite)
}
