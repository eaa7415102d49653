import NextLink from '../lib/navigation/link'

export default function Link({ children, ...rest }) {
  return <NextLink {...rest}>{children}</NextLink>
}
