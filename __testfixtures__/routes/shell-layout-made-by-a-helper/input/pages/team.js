import { framed, titled } from '../components/framed'

export default function Team() {
  return <h1>Team</h1>
}

Team.getLayout = framed(titled('Team'))
