'use client'

import { useState } from 'react'
import type { Plot } from '../../lib/db'
import { Order } from './shared'

export interface Props {
  plots: Plot[]
  order: Order
}

const label = (plot: Plot) => plot.name.toUpperCase()

export default function Plots({ plots, order }: Props) {
  const [isRising] = useState(order === Order.Rising)
  return <p>{isRising && plots.map(label)}</p>
}
