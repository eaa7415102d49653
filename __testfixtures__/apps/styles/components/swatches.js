import styled from 'styled-components'
import classes from './swatches.module.css'

const Tinted = styled.p`
  color: rgb(3, 0, 0);
`

export default function Swatches({ blue }) {
  return (
    <main>
      <h1>Global</h1>
      <p css={{ color: `rgb(2, 0, ${blue})` }}>Emotion</p>
      <Tinted>styled-components</Tinted>
      <p className="scoped">styled-jsx</p>
      <Overridden />
      <style jsx>{`
        .scoped {
          color: rgb(4, 0, 0);
        }
      `}</style>
    </main>
  )
}

function Overridden() {
  return (
    <p className={classes.wins} css={{ color: 'rgb(255, 0, 0)' }}>
      A stylesheet over Emotion
    </p>
  )
}
