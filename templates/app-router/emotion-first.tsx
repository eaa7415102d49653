import type { ReactElement } from 'react'

const MOVE_UP = `document.head
  .querySelectorAll('meta[name*="insertion-point"], style[data-emotion]')
  .forEach(function (tag) { document.head.querySelector('[data-precedence]').before(tag) })`

// React adds a later page's stylesheet after the last that it manages, or at the very top if there is none.
const ANCHOR = { href: 'after-emotion', precedence: 'default' }

/**
 * Next.js puts the app's stylesheets at the top of <head>. This moves Emotion's rules and its insertion point
 * above them before the first paint, so that a stylesheet wins over Emotion.
 */
export function EmotionFirst({ nonce }: { nonce?: string }): ReactElement {
  return (
    <>
      <style {...ANCHOR}>{'/**/'}</style>
      <script nonce={nonce} dangerouslySetInnerHTML={{ __html: MOVE_UP }} />
    </>
  )
}
