import Link from 'next/link'

const Box = ({ component: Tag, ...props }) => <Tag {...props} />

export const Button = (props) => <Box component={Link} {...props} />
