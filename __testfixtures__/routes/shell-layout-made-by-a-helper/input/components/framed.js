import Frame from './frame'

export function framed(inner) {
  return (page) => <div className="frame">{inner(page)}</div>
}

export const titled = (title) =>
  function getLayout(page) {
    return <Frame title={title}>{page}</Frame>
  }
