import type { GetStaticProps } from 'next'
import { Site, Tabs } from '../components/site'
import type { NextPageWithLayout } from './_app'

export const getStaticProps: GetStaticProps<{ name: string }> = () => ({ props: { name: 'Tea' } })

const Offer: NextPageWithLayout<{ name: string }> = ({ name }) => <p>{name}</p>

Offer.getLayout = function getLayout(page) {
  const { name } = page.props as { name: string }
  return (
    <Site>
      <Tabs title={name}>{page}</Tabs>
    </Site>
  )
}

export default Offer
