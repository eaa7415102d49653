import Link from 'next/link'
import { useState, type ReactElement, type ReactNode } from 'react'

function KitchenLayout({ children }: { children: ReactNode }) {
  const [memo, setMemo] = useState('')

  return (
    <div id="kitchen">
      <aside>
        <Link href="/kitchen">Shopping list</Link> <Link href="/kitchen/new">Write a recipe</Link>
        <input aria-label="Memo" value={memo} onChange={(event) => setMemo(event.target.value)} />
      </aside>
      {children}
    </div>
  )
}

export const inKitchen = (page: ReactElement) => <KitchenLayout>{page}</KitchenLayout>
