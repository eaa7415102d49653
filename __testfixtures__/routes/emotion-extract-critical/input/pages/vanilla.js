import { css } from '@emotion/css'

export default function Vanilla() {
  return <p className={css({ color: 'teal' })}>Open</p>
}
