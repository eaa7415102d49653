import { usePathname } from 'next/navigation'
import { session } from '../lib'

export default function Nav() {
  // Renders again on each navigation, which a layout would not.
  usePathname()
  return <nav>{session.user() ?? 'Sign in'}</nav>
}
