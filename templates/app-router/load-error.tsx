// Under app/, a `dynamic` component that fails to load throws, and the error page takes the place of the whole page.
import type { DynamicOptionsLoadingProps } from 'next/dynamic'
import { useState } from 'react'
import type { ComponentType, ReactNode } from 'react'

/** Loads a component. If that fails, it gives one that shows `Loading` with `error` and `retry`, as under pages/. */
export function withLoadError<Props extends object>(
  load: () => Promise<ComponentType<Props> | { default: ComponentType<Props> }>,
  Loading: (props: DynamicOptionsLoadingProps) => ReactNode,
): Promise<ComponentType<Props>> {
  const loadComponent = () => load().then((loaded) => ('default' in loaded ? loaded.default : loaded))

  return loadComponent().catch((firstError: Error) => {
    // Outside the component, so that one which mounts later finds what a retry has loaded.
    let latest: { Loaded?: ComponentType<Props>; error?: Error } = { error: firstError }
    const remember = (state: typeof latest) => (latest = state)

    return function Retryable(props: Props): ReactNode {
      const [{ Loaded, error }, setState] = useState(latest)
      function retry(): void {
        setState({})
        loadComponent().then(
          (loaded) => setState(remember({ Loaded: loaded })),
          (failure: Error) => setState({ error: failure }),
        )
      }
      return Loaded ? <Loaded {...props} /> : <Loading error={error} isLoading={!error} pastDelay retry={retry} />
    }
  })
}
