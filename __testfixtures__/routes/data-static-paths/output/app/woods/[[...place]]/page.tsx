export const dynamicParams = false

export function generateStaticParams() {
  return [{ params: { place: false } }, { params: { place: ['north'] } }].map(
    (path: string | { params: { place?: unknown } }) => {
      if (typeof path !== 'string')
        return {
          ...path.params,
          place: Array.isArray(path.params.place) ? path.params.place : [],
        }
      const [, ...place] = path
        .split('/')
        .filter(Boolean)
        .map(decodeURIComponent)
      return { place }
    },
  )
}

export default function Tree() {
  return <p>A tree</p>
}
