import Script from 'next/script'

export default function Home() {
  return <Script src="/chat.js" strategy="lazyOnload" />
}
