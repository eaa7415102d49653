import NextLink from 'next/link'

export default function Link({ children, ...rest }) {
  return <NextLink {...rest}>{children}</NextLink>
}
