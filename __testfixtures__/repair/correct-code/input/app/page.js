import { useTranslations } from 'next-intl'
import { useId } from 'react'
import { Panel } from './panel'

export default function Home() {
  const text = useTranslations()
  return <Panel id={useId()}>{text('hello')}</Panel>
}
