import { Remount } from '../../../lib/app-router/remount'

export default function Template({ children }: { children: React.ReactNode }) {
  return <section className="fade"><Remount>{children}</Remount></section>
}
