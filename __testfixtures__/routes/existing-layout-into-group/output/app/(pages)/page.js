import { Price } from '../(site)/shop/price'

export default function Home() {
  return <Price />
}
