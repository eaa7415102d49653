import Link from 'next/link'

export default function Anchor(props) {
  return <Link className="anchor" {...props} />
}
