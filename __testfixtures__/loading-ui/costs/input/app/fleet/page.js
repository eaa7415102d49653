import { BOATS } from '../../lib'

export default function Fleet() {
  return BOATS.map(({ id, name }) => <p key={id}>{name}</p>)
}
