'use client'

// Gives the shell the props of the current page, as `pageProps` did in _app.
import { usePathname } from 'next/navigation'
import { createContext, startTransition, useContext, useEffect, useMemo, useState } from 'react'
import type { ReactElement, ReactNode } from 'react'

export type PageProps = ReturnType<typeof JSON.parse>

const NO_PROPS = {}

export const PagePropsContext = createContext<PageProps>(NO_PROPS)

const HandUpContext = createContext<((pathname: string, props: object) => Promise<void>) | null>(null)

export function usePageProps<Props = PageProps>(): Props {
  return useContext(PagePropsContext)
}

export function PagePropsProvider({ initial, children }: { initial: object; children: ReactNode }): ReactElement {
  const pathname = usePathname() ?? ''
  // Earlier pages are kept, so that Back finds their props at once.
  const [byPathname, setByPathname] = useState<Record<string, object | undefined>>({ [pathname]: initial })
  const [{ handUp, settle }] = useState(() => {
    const waiting = new Map<object, Promise<void>>()
    const resolvers: (() => void)[] = []
    return {
      handUp(path: string, props: object): Promise<void> {
        const promise =
          waiting.get(props) ??
          new Promise<void>((resolve) => {
            resolvers.push(resolve)
            // State cannot be set during a render. As a transition, it joins the navigation that waits for it.
            queueMicrotask(() => startTransition(() => setByPathname((all) => ({ ...all, [path]: props }))))
          })
        waiting.set(props, promise)
        return promise
      },
      settle(): void {
        waiting.clear()
        resolvers.splice(0).forEach((resolve) => resolve())
      },
    }
  })
  useEffect(settle, [settle, byPathname])

  return (
    <HandUpContext.Provider value={handUp}>
      <PagePropsContext.Provider value={byPathname[pathname] ?? NO_PROPS}>{children}</PagePropsContext.Provider>
    </HandUpContext.Provider>
  )
}

/** A layout is not rendered again on navigation, so the new page waits here until the shell has its props. */
export function SharedProps({ value, children }: { value: PageProps; children: ReactNode }): ReactElement {
  const pathname = usePathname() ?? ''
  const handUp = useContext(HandUpContext)
  const current = usePageProps<object>()
  const isCurrent = useMemo(
    () => current === value || JSON.stringify(current) === JSON.stringify(value),
    [current, value],
  )
  // A page that is on its way out must not hand its props up again.
  const [shown, setShown] = useState<object | null>(null)
  if (isCurrent && shown !== value) setShown(value)

  if (handUp && !isCurrent && shown !== value && typeof window !== 'undefined') throw handUp(pathname, value)
  return <>{children}</>
}
