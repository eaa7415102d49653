export class LetterError extends Error {}
