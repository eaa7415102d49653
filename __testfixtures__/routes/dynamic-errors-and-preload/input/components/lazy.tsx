import dynamic, { type DynamicOptionsLoadingProps } from 'next/dynamic'

function Spinner(props: DynamicOptionsLoadingProps) {
  return <p>{props.error ? props.error.message : 'Loading'}</p>
}

export const LazyChart = dynamic(() => import('./Chart'), { loading: Spinner })
