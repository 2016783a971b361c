/** A problem that the user can mend. The command line prints its message without a stack. */
export class Failure extends Error {
  override readonly name: string = "Failure";
}
