package io.menger.api;

/** A user's input cannot be used. The message names the cause and, where there is one, the mend. */
public class BadInputException extends IllegalArgumentException {
  /** Creates the exception with a message fit to show to the user as it is. */
  public BadInputException(String message) {
    super(message);
  }

  /** Creates the exception with a message for the user and the failure behind it. */
  public BadInputException(String message, Throwable cause) {
    super(message, cause);
  }
}
