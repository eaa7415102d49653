/** @jsxImportSource react */
import { readPlots } from '../../lib/db'
import { Order } from './shared'
import Plots from './plots'

export default async function Page() {
  return <Plots plots={await readPlots()} order={Order.Rising} />
}
