import { usePathname, useRouter } from 'next/navigation'

export default function Menu() {
  const router = useRouter()
  const pathname = usePathname()
  return <button disabled={pathname === '/'} onClick={() => void router.push('/')} />
}
