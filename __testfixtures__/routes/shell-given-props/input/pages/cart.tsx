import type { NextPage } from 'next'

const Cart: NextPage<{ cart: string[] }> = ({ cart }) => <p>{cart.length}</p>

export default Cart
