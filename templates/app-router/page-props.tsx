'use client'

// Gives the shell the props of the current page, as `pageProps` did in _app.
import { usePathname, useSearchParams } from 'next/navigation'
import { createContext, startTransition, useContext, useEffect, useMemo, useState } from 'react'
import type { ReactElement, ReactNode } from 'react'

export type PageProps = ReturnType<typeof JSON.parse>

const NO_PROPS = {}

export const PagePropsContext = createContext<PageProps>(NO_PROPS)

const HandUpContext = createContext<((url: string, props: object) => Promise<void>) | null>(null)

// Calling the hook on the server would need a Suspense boundary.
const useSearchInBrowser = typeof window === 'undefined' ? () => null : useSearchParams

function useUrl(): string {
  return `${usePathname() ?? ''}?${useSearchInBrowser()?.toString() ?? ''}`
}

export function usePageProps<Props = PageProps>(): Props {
  return useContext(PagePropsContext)
}

export function PagePropsProvider({ initial, children }: { initial: object; children: ReactNode }): ReactElement {
  const pathname = usePathname() ?? ''
  const url = useUrl()
  // By URL, so that the page on screen keeps its own while the next one's arrive, and Back finds them at once.
  const [byUrl, setByUrl] = useState<Record<string, object | undefined>>({ [url]: initial })
  // A shallow change of the search loads no props.
  const [last, setLast] = useState({ pathname, props: initial })
  const current = byUrl[url] ?? (last.pathname === pathname ? last.props : NO_PROPS)
  if (current !== last.props || pathname !== last.pathname) setLast({ pathname, props: current })
  const [{ handUp, settle }] = useState(() => {
    const waiting = new Map<object, Promise<void>>()
    const resolvers: (() => void)[] = []
    return {
      handUp(target: string, props: object): Promise<void> {
        const promise =
          waiting.get(props) ??
          new Promise<void>((resolve) => {
            resolvers.push(resolve)
            // State cannot be set during a render. The navigation waits until this is committed.
            queueMicrotask(() => startTransition(() => setByUrl((all) => ({ ...all, [target]: props }))))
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
  useEffect(settle, [settle, byUrl])

  return (
    <HandUpContext.Provider value={handUp}>
      <PagePropsContext.Provider value={current}>{children}</PagePropsContext.Provider>
    </HandUpContext.Provider>
  )
}

/** A layout is not rendered again on navigation, so the new page waits here until the shell has its props. */
export function SharedProps({ value, children }: { value: PageProps; children: ReactNode }): ReactElement {
  const url = useUrl()
  const handUp = useContext(HandUpContext)
  const current = usePageProps<object>()
  const isCurrent = useMemo(
    () => current === value || JSON.stringify(current) === JSON.stringify(value),
    [current, value],
  )
  // A page that is on its way out must not hand its props up again. One that stays on under another search must.
  const [shown, setShown] = useState<{ value: object; url: string }>()
  const isShown = shown?.value === value && shown?.url === url
  const isLeaving = shown?.value === value && shown?.url.split('?')[0] !== url.split('?')[0]
  if (isCurrent && !isShown) setShown({ value, url })

  if (handUp && !isCurrent && !isShown && !isLeaving && typeof window !== 'undefined') throw handUp(url, value)
  return <>{children}</>
}
