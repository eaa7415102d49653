import { gql } from '@apollo/client'

export const GREETING = gql`
  query {
    greeting
  }
`
