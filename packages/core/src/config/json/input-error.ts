/** A mistake in a file that a person wrote or merged. Every host shows it, because ignoring it would be a silent pass. */
export class InputError extends Error {
  override readonly name = "InputError";
  readonly fileName: string;
  /** From 1. */
  readonly line: number;
  /** From 1, in UTF-16 units. */
  readonly column: number;

  /** `message` does not repeat the place. */
  constructor(fileName: string, line: number, column: number, message: string) {
    super(message);
    this.fileName = fileName;
    this.line = line;
    this.column = column;
  }
}
