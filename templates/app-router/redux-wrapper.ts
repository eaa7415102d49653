// next-redux-wrapper for both routers. Server code under app/ cannot import the package, so only its types are used.
import type { createWrapper as packageCreateWrapper } from 'next-redux-wrapper'
import { useWrappedStore, withRedux } from './redux-store'
import type { AppProps, Store, StoreSetup } from './redux-store'

export const HYDRATE = '__NEXT_REDUX_WRAPPER_HYDRATE__'

interface Config {
  serializeState?: (state: unknown) => unknown
  deserializeState?: (state: unknown) => unknown
}

interface Context {
  req?: object
}

type Result = { props?: object } | undefined

type MakeStore = (context: Context) => Store

function wrapperOf<Callback>(
  run: (callback: Callback, store: Store, context: Context) => Result | Promise<Result>,
  hydratesInEffect: boolean,
): typeof packageCreateWrapper {
  function create(makeStore: MakeStore, { serializeState, deserializeState }: Config = {}): object {
    const setup: StoreSetup = {
      makeStore: () => makeStore({}),
      actionOf: (state) => ({ type: HYDRATE, payload: deserializeState ? deserializeState(state) : state }),
      hydratesInEffect,
    }
    const storeByRequest = new WeakMap<object, Store>()
    const withState = (callback?: Callback) => async (context: Context) => {
      const request = context.req ?? context
      const store = storeByRequest.get(request) ?? makeStore(context)
      storeByRequest.set(request, store)
      const result = callback ? await run(callback, store, context) : undefined
      const initialState = serializeState ? serializeState(store.getState()) : store.getState()
      return { ...result, props: { ...result?.props, initialState } }
    }
    return {
      getServerSideProps: withState,
      getStaticProps: withState,
      withRedux: (App: never) => withRedux(setup, App),
      useWrappedStore: useWrappedStore.bind(null, setup),
    }
  }
  return create as unknown as typeof packageCreateWrapper
}

/** Versions 7 and 8: `wrapper.getServerSideProps((store) => (context) => ...)`. */
export const createWrapper = wrapperOf<(store: Store) => ((context: Context) => Result) | undefined>(
  (callback, store, context) => callback(store)?.(context),
  false,
)

/** Version 6: `wrapper.getServerSideProps(({ store, ...context }) => ...)`. */
export const createWrapperV6 = wrapperOf<(context: Context & { store: Store }) => Result>(
  (callback, store, context) => callback({ ...context, store }),
  true,
)

/** Parts the state of the store from the page's own props. */
export function takeState<Props>(loaded: Props): { state: unknown; pageProps: Props } {
  const { initialState, ...pageProps } = loaded as NonNullable<AppProps['pageProps']>
  return { state: initialState, pageProps: pageProps as Props }
}
