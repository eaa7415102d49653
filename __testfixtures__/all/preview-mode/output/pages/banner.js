import { withRouter } from '../lib/navigation/compat-router'

const Banner = (props) => <p>{props.router.isPreview ? 'Draft' : 'Published'}</p>

export default withRouter(Banner)
