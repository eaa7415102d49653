import { trpc } from '../trpc'

export default function Tides() {
  return <p>{trpc.tide.useQuery().data}</p>
}
