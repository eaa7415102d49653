import { Price } from '../app/shop/price'

export default function Home() {
  return <Price />
}
