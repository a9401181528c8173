/** Where in the user's files something was found. */
export interface Place {
  readonly file: string;
  readonly line?: number;
}

export function describePlace({ file, line }: Place): string {
  return line === undefined ? file : `${file}:${line}`;
}

/** A problem with what the user gave us. The command prints the message alone and exits with 1. */
export class InputError extends Error {
  override readonly name = 'InputError';

  constructor(
    readonly reason: string,
    readonly place?: Place,
  ) {
    super(place ? `${describePlace(place)}: ${reason}` : reason);
  }
}

/** A call that cannot be right whatever the files hold. The command exits with 2. */
export class UsageError extends Error {
  override readonly name = 'UsageError';
}
