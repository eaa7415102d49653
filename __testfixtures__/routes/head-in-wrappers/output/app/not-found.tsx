import type { Metadata } from 'next'
import Frame from '../components/Frame'

export const metadata: Metadata = {
  title: 'Lost | City',
}

export default function Lost() {
  return <Frame>No such stop</Frame>
}
