import { MultisetError } from '../../core/errors.js';

/** A script that cannot start. */
export class CompileError extends MultisetError {
  override name = 'SyntaxError';
  readonly line: number;

  constructor(message: string, line: number) {
    super(message);
    this.line = line;
  }
}
