export class Entry {
  constructor(public day: string) {}
}
