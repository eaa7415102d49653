import dynamic, { type DynamicOptionsLoadingProps } from 'next/dynamic'
import { withLoadError } from '../lib/app-router/load-error'

function Spinner(props: DynamicOptionsLoadingProps) {
  return <p>{props.error ? props.error.message : 'Loading'}</p>
}

export const LazyChart = dynamic(() => withLoadError(() => import('./Chart'), Spinner), { loading: Spinner })
