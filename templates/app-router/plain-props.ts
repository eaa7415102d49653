// React refuses to give a Client Component some objects that pages/ passed, such as one with no prototype.
import { HAS_SUPERJSON } from '../facts'

export function asPlain<Props>(props: Props): Props {
  return HAS_SUPERJSON ? structuredClone(props) : (JSON.parse(JSON.stringify(props)) as Props)
}
