'use client'

// Keeps one store in the browser and one for each render on the server, and gives it the state of each page.
import { useEffect, useLayoutEffect, useMemo, useState, useSyncExternalStore } from 'react'
import type { ComponentType, ReactElement, ReactNode } from 'react'
import { Provider, useStore } from 'react-redux'
import { HAS_PAGES, HAS_REDUX_PERSIST, LOADS_STORE_STATE, SHARES_PAGE_PROPS } from '../facts'
import { usePageProps } from './page-props'

export interface Store {
  getState: () => unknown
  dispatch: (action: { type: string }) => unknown
}

export interface StoreSetup {
  makeStore: () => Store
  actionOf: (state: unknown) => { type: string; payload: unknown }
  hydratesInEffect: boolean
}

export interface AppProps {
  pageProps?: { initialState?: unknown }
}

const setups = new WeakMap<object, StoreSetup>()
const browserStores = new WeakMap<StoreSetup, Store>()
// A dispatch makes React start an unfinished render again, which must not dispatch again.
const uncommitted = new WeakMap<Store, unknown>()
const hydratedByShell = new WeakSet<Store>()

const releases = new WeakMap<Store, () => void>()

/** Hydration can pause under app/. If redux-persist restored its state meanwhile, the rest would not match the HTML. */
function holdingRestoredState(store: Store): Store {
  const { dispatch } = store
  const held: { type: string }[] = []
  store.dispatch = (action) =>
    action.type === 'persist/REHYDRATE' && releases.has(store) ? held.push(action) : dispatch(action)
  releases.set(store, () => {
    releases.delete(store)
    held.forEach((action) => dispatch(action))
  })
  return store
}

const useOnCommit = typeof window === 'undefined' ? useEffect : useLayoutEffect

function storeOf(setup: StoreSetup): Store {
  const store =
    browserStores.get(setup) ?? (HAS_REDUX_PERSIST ? holdingRestoredState(setup.makeStore()) : setup.makeStore())
  if (typeof window !== 'undefined') browserStores.set(setup, store)
  if (LOADS_STORE_STATE) setups.set(store, setup)
  return store
}

const subscribeToNothing = () => () => undefined

/** Whether this is still the state that the document was served with. */
function useIsServed(state: unknown): boolean {
  const isHydrating = useSyncExternalStore(
    subscribeToNothing,
    () => false,
    () => true,
  )
  const [served] = useState(isHydrating ? state : undefined)
  return state === served
}

function useHydration(store: Store, state: unknown): void {
  const setup = setups.get(store)
  if (!setup) throw new Error('<Provider> has another store.')
  const isEarly = useIsServed(state) || !setup.hydratesInEffect

  // During the render, so that the page has the state in the served HTML and at its first render.
  useMemo(() => {
    if (!state || !isEarly || uncommitted.get(store) === state) return
    uncommitted.set(store, state)
    store.dispatch(setup.actionOf(state))
  }, [store, setup, state, isEarly])
  useEffect(() => {
    uncommitted.delete(store)
    if (state && !isEarly) store.dispatch(setup.actionOf(state))
  }, [store, setup, state, isEarly])
}

/** The state that the first page passed up, for what reads the store above it. */
function usePassedUpState(store: Store): unknown {
  const [state] = useState(usePageProps<{ initialState?: unknown }>().initialState)
  if (state) hydratedByShell.add(store)
  return state
}

export function useWrappedStore<Props extends AppProps>(
  setup: StoreSetup,
  props: Props,
): { store: Store; props: Props } {
  const [store] = useState(() => storeOf(setup))
  if (HAS_REDUX_PERSIST) useOnCommit(() => releases.get(store)?.(), [store])
  // Under pages/ the state comes in `pageProps`. Under app/ each page renders `HydrateStore`.
  if (HAS_PAGES) {
    const { initialState, ...pageProps } = props.pageProps ?? {}
    useHydration(store, SHARES_PAGE_PROPS ? (usePassedUpState(store) ?? initialState) : initialState)
    return { store, props: initialState ? { ...props, pageProps } : props }
  }
  if (SHARES_PAGE_PROPS && LOADS_STORE_STATE) useHydration(store, usePassedUpState(store))
  return { store, props }
}

export function withRedux(setup: StoreSetup, App: ComponentType<AppProps>): ComponentType<AppProps> {
  function WithRedux(appProps: AppProps): ReactElement {
    const { store, props } = useWrappedStore(setup, appProps)
    return (
      <Provider store={store as never}>
        <App {...props} />
      </Provider>
    )
  }
  if (HAS_PAGES && 'getInitialProps' in App) Object.assign(WithRedux, { getInitialProps: App.getInitialProps })
  return WithRedux
}

export function HydrateStore({ state, children }: { state: unknown; children: ReactNode }): ReactElement {
  const store = useStore()
  useHydration(store, SHARES_PAGE_PROPS && useIsServed(state) && hydratedByShell.has(store) ? undefined : state)
  return <>{children}</>
}
