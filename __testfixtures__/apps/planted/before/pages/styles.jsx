import styles from '../styles/card.module.css'

export default function Card() {
  return <h1 className={styles.card}>Book of the month</h1>
}
