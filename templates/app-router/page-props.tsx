'use client'

// Gives the shell the props of the current page, as `pageProps` did in _app.
import { usePathname, useSearchParams } from 'next/navigation'
import { createContext, startTransition, useContext, useEffect, useState } from 'react'
import type { Dispatch, ReactElement, ReactNode, SetStateAction } from 'react'

export type PageProps = ReturnType<typeof JSON.parse>

type ByUrl = Record<string, object | undefined>

const NO_PROPS = {}

export const PagePropsContext = createContext<PageProps>(NO_PROPS)
const SetContext = createContext<Dispatch<SetStateAction<ByUrl>> | null>(null)

// For the props that are on their way to the shell, what lets their page go on.
const waiting = new Map<object, () => void>()

// Calling the hook on the server would need a Suspense boundary.
const useSearch = typeof window === 'undefined' ? () => null : useSearchParams

const useUrl = (): string => `${usePathname() ?? ''}?${useSearch()?.toString() ?? ''}`

const isSamePath = (a: string, b: string): boolean => a.split('?')[0] === b.split('?')[0]

export function usePageProps<Props = PageProps>(): Props {
  return useContext(PagePropsContext) as Props
}

interface ProviderProps {
  initial: object
  /** For an app whose pages all share props. One that does not then leaves those of the page before. */
  keepsLast?: boolean
  children: ReactNode
}

export function PagePropsProvider({ initial, keepsLast, children }: ProviderProps): ReactElement {
  const url = useUrl()
  // By URL, so that the page on screen keeps its own while the next one's arrive, and Back finds them at once.
  const [byUrl, setByUrl] = useState<ByUrl>({ [url]: initial })
  // A shallow change of the search loads no props.
  const [last, setLast] = useState({ url, props: initial })
  const isKept = keepsLast ?? isSamePath(last.url, url)
  const props = byUrl[url] ?? (isKept ? last.props : NO_PROPS)
  if (props !== last.props || url !== last.url) setLast({ url, props })
  useEffect(() => {
    waiting.forEach((resolve) => resolve())
    waiting.clear()
  }, [byUrl])

  return (
    <SetContext.Provider value={setByUrl}>
      <PagePropsContext.Provider value={props}>{children}</PagePropsContext.Provider>
    </SetContext.Provider>
  )
}

/** A layout is not rendered again on navigation, so the new page waits here until the shell has its props. */
export function SharedProps({ value: given, children }: { value: unknown; children: ReactNode }): ReactElement {
  const value = given as object
  const url = useUrl()
  const setByUrl = useContext(SetContext)
  const current = usePageProps<object>()
  const [shown, setShown] = useState<{ value?: object; url: string }>({ url })
  // A page that is on its way out must not hand its props up again. One that stays on under another search must.
  const isNewSearch = shown.url !== url && isSamePath(shown.url, url)
  if (shown.value === value && !isNewSearch) return <>{children}</>
  if (!setByUrl || typeof window === 'undefined') return <>{children}</>

  if (JSON.stringify(current) === JSON.stringify(value)) {
    setShown({ value, url })
    return <>{children}</>
  }
  // State cannot be set during a render.
  const handUp = (): void => setByUrl((all) => ({ ...all, [url]: value }))
  if (!waiting.has(value)) queueMicrotask(() => startTransition(handUp))
  // React waits for a promise that is thrown.
  const arrival: unknown = new Promise<void>((resolve) => waiting.set(value, resolve))
  throw arrival
}
