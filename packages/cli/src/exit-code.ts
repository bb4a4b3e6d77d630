/** All is well. */
export const OK = 0;
/** The command found or refused something. */
export const FOUND = 1;
/** The call was wrong: its arguments, a file that is not there, a database out of reach. */
export const WRONG_CALL = 2;
