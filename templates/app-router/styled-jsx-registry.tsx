'use client'

import { useServerInsertedHTML } from 'next/navigation'
import { useState } from 'react'
import type { ReactElement, ReactNode } from 'react'
import { StyleRegistry, createStyleRegistry } from 'styled-jsx'

/** Sends the styled-jsx rules with the server's HTML, so the first paint is styled. */
export function StyledJsxRegistry({ children }: { children: ReactNode }): ReactElement {
  const [rules] = useState(() => createStyleRegistry())

  // This runs for each chunk of the response, so each rule is dropped once it is sent.
  useServerInsertedHTML(() => {
    const unsent = rules.styles()
    rules.flush()
    return <>{unsent}</>
  })

  return <StyleRegistry registry={rules}>{children}</StyleRegistry>
}
