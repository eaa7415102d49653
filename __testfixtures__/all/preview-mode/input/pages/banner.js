import { withRouter } from 'next/router'

const Banner = (props) => <p>{props.router.isPreview ? 'Draft' : 'Published'}</p>

export default withRouter(Banner)
