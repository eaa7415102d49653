import Link from 'next/link'
import { usePathname } from 'next/navigation'

export default function Old() {
  return <Link href="/old" className={usePathname() === '/old' ? 'on' : ''} />
}
