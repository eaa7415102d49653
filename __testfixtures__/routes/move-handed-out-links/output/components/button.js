import Link from '../lib/navigation/link'

const Box = ({ component: Tag, ...props }) => <Tag {...props} />

export const Button = (props) => <Box component={Link} {...props} />
