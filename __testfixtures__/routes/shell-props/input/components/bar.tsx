import styles from './bar.module.css'

export const Bar = ({ name }: { name: string }) => <nav className={styles.bar}>{name}</nav>
