'use client'

import { settings } from '../../lib/settings'

export default function Prices() {
  return <p>{settings.currency}</p>
}
