import Link from '../lib/navigation/link'

export default function Tab(props) {
  return <Link {...props} />
}
