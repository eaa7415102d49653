import Go from 'next/link'
import { paths } from '@/paths'

export default function Home() {
  const id = String(process.env.NEXT_PUBLIC_BOOK)
  return (
    <main>
      <section title="Safe">
        <Go href={paths.about} />
        <Go href={paths.book(id)} />
        <Go href="/info" />
        <Go href="#top" />
        <Go href={{ query: { page: 2 } }} />
        <Go href={`https://example.com/${id}`} />
        <Go href="/account/close" prefetch={false} />
      </section>
      <section title="Unsafe">
        <Go href={paths.close} />
        <Go href={id ? '/about' : { pathname: '/account/close' }} />
        <Go href={`/account/${id}`} />
        <Go href="account/close" />
        <Go href="https://example.com/account/close" />
        <Go href="/older/1" />
        <Go href="/auth/logout" />
        <Go href="/wrapped" />
        <Go
          href={id}
          title="Anywhere"
        />
      </section>
    </main>
  )
}
