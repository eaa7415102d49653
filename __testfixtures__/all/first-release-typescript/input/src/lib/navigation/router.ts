// Written by pages-to-app. This file is yours now: a later run keeps your edits.
'use client'

// `useRouter` and `Router` whose `push` and `replace` tell the navigation listeners, take URL objects
// and `shallow`, and can be awaited. Under pages/ they call the Pages Router.
import { useRouter as usePagesRouter } from 'next/compat/router'
import { useRouter as useAppRouter } from 'next/navigation'
import type { NextRouter } from 'next/router'
import {
  startTransition,
  useCallback,
  useEffect,
  useMemo,
  useRef,
  useState,
} from 'react'
import { connectedPagesRouter } from './events'
import { navigate, resolveHere } from './navigate'
import type { Caller, Method, NavigateOptions, Url } from './navigate'
import { currentTracker } from './progress'
import type { AppRouter } from './progress'

export interface Navigator {
  push: (url: Url, options?: NavigateOptions) => Promise<boolean>
  replace: (url: Url, options?: NavigateOptions) => Promise<boolean>
  prefetch: (
    url: string,
    options?: Parameters<AppRouter['prefetch']>[1],
  ) => Promise<void>
  back: () => void
  forward: () => void
  refresh: () => void
}

// Next.js 15 would also load a per-request page's data, and show that on the visit.
const WITHOUT_DATA = { kind: 'auto' } as Parameters<AppRouter['prefetch']>[1]

/** For code outside components. It works only in the browser. */
export const Router: Navigator = createNavigator()

/** Keeps its identity across navigations, like the `useRouter` of next/navigation. */
export function useRouter(): Navigator & Omit<AppRouter, keyof Navigator> {
  const router = useAppRouter()
  const nextCommit = useNextCommit()
  // The Pages Router is a new object on each navigation, but the methods of the first one keep working.
  const [pagesRouter] = useState(usePagesRouter())
  return useMemo(
    () => ({
      ...router,
      ...createNavigator(pagesRouter, { router, nextCommit }),
    }),
    [pagesRouter, router, nextCommit],
  )
}

/** Gives a function that waits until React has committed this tick's transitions, or has removed the component. */
function useNextCommit(): () => Promise<boolean> {
  const [ticket, setTicket] = useState(0)
  const waiting = useRef<((hasArrived: boolean) => void)[] | null>(null)
  useEffect(() => {
    waiting.current = []
    return () => {
      waiting.current?.forEach((settle) => settle(true))
      waiting.current = null
    }
  }, [ticket])
  return useCallback(() => {
    startTransition(() => setTicket((last) => last + 1))
    return new Promise((settle) =>
      waiting.current ? waiting.current.push(settle) : settle(true),
    )
  }, [])
}

function createNavigator(
  ownPagesRouter?: NextRouter | null,
  caller?: Caller,
): Navigator {
  const pages = (): NextRouter | undefined =>
    ownPagesRouter ?? connectedPagesRouter()
  const app = (): AppRouter | undefined =>
    caller?.router ?? currentTracker()?.router

  function go(
    method: Method,
    url: Url,
    options?: NavigateOptions,
  ): Promise<boolean> {
    const { as, ...pagesOptions } = options ?? {}
    return (
      pages()?.[method](url, as ?? undefined, pagesOptions) ??
      navigate(method, url, options ?? {}, caller)
    )
  }

  return {
    push: (url, options) => go('push', url, options),
    replace: (url, options) => go('replace', url, options),
    async prefetch(url, options) {
      if (pages()) await pages()?.prefetch(url)
      else app()?.prefetch(resolveHere(url), options ?? WITHOUT_DATA)
    },
    back: () => window.history.back(),
    forward: () => window.history.forward(),
    refresh() {
      const router = app()
      if (router) router.refresh()
      else window.location.reload()
    },
  }
}
