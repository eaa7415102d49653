export class Entry {
  day = 'Monday'
}
