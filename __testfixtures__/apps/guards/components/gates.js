import { useBadge } from '../lib/badge'

export function Gate({ children }) {
  const hasBadge = useBadge()
  return hasBadge ? children : <p>Sign in</p>
}

export function Silent(props) {
  if (useBadge()) return props.children
}

export function Swapped({ children }) {
  let content = <p>Sign in</p>
  if (useBadge()) content = children
  return <main>{content}</main>
}

export function Note({ text }) {
  const line = `Note: ${text}`
  return <p>{useBadge() ? line : 'Sign in'}</p>
}

export function Slot({ inside }) {
  if (!useBadge()) return <p>Sign in</p>
  return inside
}

const withBadge = (Inner) =>
  function WithBadge(props) {
    return useBadge() ? <Inner {...props} /> : <p>Sign in</p>
  }

export const Wrapped = withBadge(({ children }) => <div>{children}</div>)
