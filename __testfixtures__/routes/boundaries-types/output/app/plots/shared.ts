export enum Order {
  Rising,
  Falling,
}
