/** A failure means that the job was not done, whatever was found on the way. */
export const ExitCode = { clean: 0, findings: 1, failure: 2 } as const;

export type ExitCode = (typeof ExitCode)[keyof typeof ExitCode];
