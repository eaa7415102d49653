// Replaces next-redux-wrapper, which does not run under app/.
import type { createWrapper as packageCreateWrapper } from 'next-redux-wrapper'
import { LOADS_STORE_STATE } from '../facts'
import { useWrappedStore, withRedux } from './redux-store'
import type { AppProps, Store, StoreSetup } from './redux-store'

export const HYDRATE = '__NEXT_REDUX_WRAPPER_HYDRATE__'

interface Config {
  serializeState?: (state: unknown) => unknown
  deserializeState?: (state: unknown) => unknown
}

type MakeStore = (context: object) => Store

type Result = { props?: object } | undefined

function appMethods(makeStore: MakeStore, { deserializeState }: Config, hydratesInEffect: boolean): object {
  const setup: StoreSetup = {
    makeStore: () => makeStore({}),
    actionOf: (state) => ({ type: HYDRATE, payload: deserializeState?.(state) ?? state }),
    hydratesInEffect,
  }
  return { withRedux: withRedux.bind(null, setup), useWrappedStore: useWrappedStore.bind(null, setup) }
}

function dataMethods<Callback>(
  makeStore: MakeStore,
  { serializeState }: Config,
  run: (callback: Callback, store: Store, context: object) => Result | Promise<Result>,
): object {
  const storeByRequest = new WeakMap<object, Store>()
  const withState = (callback?: Callback) => async (context: { req?: object }) => {
    const store = storeByRequest.get(context.req ?? context) ?? makeStore(context)
    storeByRequest.set(context.req ?? context, store)
    const result = callback ? await run(callback, store, context) : undefined
    const initialState = serializeState?.(store.getState()) ?? store.getState()
    return { ...result, props: { ...result?.props, initialState } }
  }
  return { getServerSideProps: withState, getStaticProps: withState }
}

/** From version 7 on: `wrapper.getServerSideProps((store) => (context) => ...)`. */
const runCurried = (
  callback: (store: Store) => ((context: object) => Result) | undefined,
  store: Store,
  context: object,
): Result => callback(store)?.(context)

/** In version 6: `wrapper.getServerSideProps(({ store, ...context }) => ...)`. */
const runWithStore = (callback: (context: object) => Result, store: Store, context: object): Result =>
  callback({ ...context, store })

export const createWrapper = ((makeStore: MakeStore, config: Config = {}) => ({
  ...appMethods(makeStore, config, false),
  ...(LOADS_STORE_STATE && dataMethods(makeStore, config, runCurried)),
})) as unknown as typeof packageCreateWrapper

export const createWrapperV6 = ((makeStore: MakeStore, config: Config = {}) => ({
  ...appMethods(makeStore, config, true),
  ...(LOADS_STORE_STATE && dataMethods(makeStore, config, runWithStore)),
})) as unknown as typeof packageCreateWrapper

/** Parts the state of the store from the page's own props. */
export function takeState<Props>(loaded: Props): { state: unknown; pageProps: Props } {
  const { initialState, ...pageProps } = loaded as NonNullable<AppProps['pageProps']>
  return { state: initialState, pageProps: pageProps as Props }
}
