import type { Metadata } from 'next'
import Frame from '../../components/Frame'

export const metadata: Metadata = {
  title: 'Fares | City',
}

export default function Fares() {
  return <Frame>Two coins</Frame>
}
