'use client'

// next/script whose `beforeInteractive` works as under pages/. Under app/ such a script is skipped when its page
// is reached by a navigation, and an inline one runs only after the first paint.
import { useRouter as usePagesRouter } from 'next/compat/router'
import { useServerInsertedHTML } from 'next/navigation'
import NextScript from 'next/script'
import type { ScriptProps } from 'next/script'
import { createElement, useEffect, useRef, useState, useSyncExternalStore } from 'react'
import type { ReactElement } from 'react'

const servedKeys = new Set<string>()

const subscribeToNothing = () => () => undefined

function inlineTag({ children, dangerouslySetInnerHTML, ...props }: ScriptProps): ReactElement {
  return createElement('script', {
    ...props,
    strategy: undefined,
    dangerouslySetInnerHTML: dangerouslySetInnerHTML ?? { __html: ([children].flat() as string[]).join('') },
  })
}

function EarlyScript(props: ScriptProps): ReactElement | null {
  const key = [props.id, props.src].find(Boolean)
  const isHydrating = useSyncExternalStore(
    subscribeToNothing,
    () => false,
    () => true,
  )
  const [isServed] = useState(isHydrating)
  const [hasRun] = useState(isServed || (!!key && servedKeys.has(key)))
  const isInserted = useRef(false)
  const onReady = useRef(props.onReady)

  // Called for each part of the stream. Only the first one has the head.
  useServerInsertedHTML(() => {
    if (props.src || isInserted.current) return null
    isInserted.current = true
    return inlineTag(props)
  })

  useEffect(() => {
    if (!hasRun) return
    if (key) servedKeys.add(key)
    onReady.current?.()
  }, [hasRun, key])

  if (!hasRun) return <NextScript {...props} strategy="afterInteractive" />
  return isServed && props.src ? <NextScript {...props} /> : null
}

export default function Script(props: ScriptProps): ReactElement {
  const isUnderApp = usePagesRouter() === null
  return isUnderApp && props.strategy === 'beforeInteractive' ? <EarlyScript {...props} /> : <NextScript {...props} />
}
