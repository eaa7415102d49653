import { readFileSync } from 'fs'

let visits = 0

export function restore() {
  visits = Number(readFileSync('visits.txt', 'utf8'))
}

export const countVisit = () => ++visits
