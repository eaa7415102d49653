import { session } from '../lib'

export default function Nav() {
  return <nav>{session.user() ?? 'Sign in'}</nav>
}
