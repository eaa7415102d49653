export function Share({ image }) {
  return <meta property="og:image" content={image} />
}
