import { Frame, inSite } from '../components/frames'

export const getStaticProps = () => ({ props: { product: 'tea' } })

export default function Offer({ product }) {
  return <h1>Offer of {product}</h1>
}

Offer.getLayout = (page) => inSite(<Frame name={page.props.product}>{page}</Frame>)
