import { withKey } from '../../../lib/notes'

export default withKey((req, res) => res.json({ name: req.query.name }))
