import type { GetStaticProps } from 'next'
import { useState } from 'react'
import { readPlots, Plot } from '../lib/db'

export enum Order {
  Rising,
  Falling,
}

export interface Props {
  plots: Plot[]
  order: Order
}

export const label = (plot: Plot) => plot.name.toUpperCase()

export const getStaticProps: GetStaticProps<Props> = async () => ({
  props: { plots: await readPlots(), order: Order.Rising },
})

export default function Plots({ plots, order }: Props) {
  const [isRising] = useState(order === Order.Rising)
  return <p>{isRising && plots.map(label)}</p>
}
