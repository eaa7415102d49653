import { Missing } from '@/probes/page'

export default function NotFound() {
  return <Missing />
}
