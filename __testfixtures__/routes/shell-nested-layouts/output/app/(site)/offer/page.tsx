import type { NextPage } from 'next'
import type { ComponentProps } from 'react'
import { Tabs } from '../../../components/site'
import { renderPage } from '../../../lib/app-router/render-page'

const Offer: NextPage<{ name: string }> = ({ name }) => <p>{name}</p>

function OfferWithLayout(
  props: ComponentProps<typeof Offer> & { name: string },
) {
  return (
    <Tabs title={props.name}>
      <Offer {...props} />
    </Tabs>
  )
}

export default function Page() {
  return renderPage(OfferWithLayout, { name: 'Tea' })
}
