import { paths } from '@/paths'
import Go from '@/lib/navigation/link'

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
        <Go href={paths.close} prefetch={false} />
        <Go href={id ? '/about' : { pathname: '/account/close' }} prefetch={false} />
        <Go href={`/account/${id}`} prefetch={false} />
        <Go href="account/close" prefetch={false} />
        <Go href="https://example.com/account/close" prefetch={false} />
        <Go href="/older/1" prefetch={false} />
        <Go href="/auth/logout" prefetch={false} />
        <Go href="/wrapped" prefetch={false} />
        <Go
          href={id}
          title="Anywhere"
          prefetch={false}
        />
      </section>
    </main>
  )
}
