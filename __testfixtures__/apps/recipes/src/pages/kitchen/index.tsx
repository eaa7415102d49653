import { useRouter } from 'next/router'
import { useBasket } from '@/components/basket'
import { inKitchen } from '@/components/kitchen-layout'

export default function ShoppingList() {
  const { saved } = useRouter().query
  const { items } = useBasket()

  return (
    <>
      <h1>Shopping list</h1>
      {saved && <p id="saved">Saved {saved}</p>}
      <p id="items">{items.join(', ') || 'Nothing to buy'}</p>
    </>
  )
}

ShoppingList.getLayout = inKitchen
