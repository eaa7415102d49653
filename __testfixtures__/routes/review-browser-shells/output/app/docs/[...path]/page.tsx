import { Recent } from '../../../components/Recent'

export const dynamicParams = false

export function generateStaticParams() {
  return []
}

export default function Docs() {
  return <Recent />
}
