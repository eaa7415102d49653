'use client'

import { useServerInsertedHTML } from 'next/navigation'
import { useState } from 'react'
import type { ReactElement, ReactNode } from 'react'
import { ServerStyleSheet, StyleSheetManager } from 'styled-components'

/** Sends the styled-components rules with the server's HTML, so the first paint is styled. */
export function StyledComponentsRegistry({ children }: { children: ReactNode }): ReactElement {
  const [sheet] = useState(() => new ServerStyleSheet())

  // This runs for each chunk of the response, so each rule is dropped once it is sent.
  useServerInsertedHTML(() => {
    const unsent = sheet.getStyleElement()
    const rules = sheet.instance as typeof sheet.instance & { clearTag: () => void }
    rules.clearTag()
    return <>{unsent}</>
  })

  const content = <>{children}</>
  return typeof window === 'undefined' ? (
    <StyleSheetManager sheet={sheet.instance}>{content}</StyleSheetManager>
  ) : (
    content
  )
}
