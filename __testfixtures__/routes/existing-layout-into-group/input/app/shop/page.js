import { Price } from './price'
import styles from './shop.module.css'

export default function Shop() {
  return <h1 className={styles.title}><Price /></h1>
}
