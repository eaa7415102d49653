export const config = { regions: ['fra1'] }

export default function handler() {
  return null
}
