import Link from '../../lib/navigation/link'

export const Item = (props) => <Link href={props.to} aria-current={props.here === props.to ? 'page' : undefined} />

export const MenuButton = ({ isActive, ...rest }) => <div data-active={isActive} {...rest} />
