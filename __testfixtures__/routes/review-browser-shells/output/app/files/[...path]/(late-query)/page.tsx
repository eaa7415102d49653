import { Recent } from '../../../../components/Recent'

export default function Files() {
  return <Recent />
}
