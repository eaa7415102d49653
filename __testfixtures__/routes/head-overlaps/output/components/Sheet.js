export default function Sheet({ title, children }) {
  return (
    <div>
      <title>{`${title ?? ''} | Trams`}</title>
      <meta property="og:title" content={title} />
      {children}
    </div>
  )
}
