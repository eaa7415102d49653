'use client'

// Gives the shell what the getInitialProps of _app returned for the current page.
import { createContext, startTransition, useContext, useEffect, useState } from 'react'
import type { ReactElement, ReactNode } from 'react'

const PropsContext = createContext<object>({})
const SetContext = createContext<((props: object) => void) | null>(null)

// For the props that are on their way to the shell, what lets their page go on.
const waiting = new Map<object, () => void>()

export function useAppProps<Props>(): Props {
  return useContext(PropsContext) as Props
}

export function AppPropsProvider({ initial, children }: { initial: object; children: ReactNode }): ReactElement {
  const [props, setProps] = useState(initial)
  useEffect(() => {
    waiting.forEach((resolve) => resolve())
    waiting.clear()
  }, [props])
  return (
    <SetContext.Provider value={setProps}>
      <PropsContext.Provider value={props}>{children}</PropsContext.Provider>
    </SetContext.Provider>
  )
}

/** A layout is not rendered again on navigation, so the new page waits here until the shell has the new props. */
export function SharedAppProps({ value, children }: { value: object; children: ReactNode }): ReactElement {
  const current = useContext(PropsContext)
  const setProps = useContext(SetContext)
  // A page that is on its way out must not hand its props up again.
  const [shown, setShown] = useState<object>()
  if (shown === value || !setProps || typeof window === 'undefined') return <>{children}</>

  if (JSON.stringify(current) === JSON.stringify(value)) {
    setShown(value)
    return <>{children}</>
  }
  // State cannot be set during a render.
  if (!waiting.has(value)) queueMicrotask(() => startTransition(() => setProps(value)))
  // React waits for a promise that is thrown.
  const arrival: unknown = new Promise<void>((resolve) => waiting.set(value, resolve))
  throw arrival
}
