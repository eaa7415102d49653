import { cloneElement } from 'react'
import { Billing } from '../components/layouts'

export default function Cloned({ plan }) {
  return <p>{plan}</p>
}

Cloned.plan = 'free'
Cloned.getLayout = (page) => <Billing>{cloneElement(page, { plan: page.type.plan })}</Billing>
