import Link from 'next/link'

function Box({ component: Tag, ...rest }) {
  return <Tag {...rest} />
}

export default function Button(props) {
  return <Box component={Link} {...props} />
}
