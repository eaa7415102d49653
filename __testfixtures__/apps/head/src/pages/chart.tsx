import dynamic from 'next/dynamic'
import Script from 'next/script'

const Legend = dynamic({ loader: () => import('../components/Legend') })

export default function Chart() {
  return (
    <>
      <Script id="inline" strategy="beforeInteractive">
        {"window.order.push('inline')"}
      </Script>
      <Script src="/chart.js" strategy="beforeInteractive" />
      <Legend />
    </>
  )
}
