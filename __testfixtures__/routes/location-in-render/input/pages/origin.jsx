export default function Origin() {
  const origin = typeof window === 'undefined' ? '' : window.location.origin
  return <a href={`${origin}/post`}>Post</a>
}
