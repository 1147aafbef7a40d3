package io.menger.api.codec;

/** A neighbour's bytes are no message, or break a limit. */
public final class MalformedMessageException extends Exception {
  /** Creates the exception with what was wrong. */
  public MalformedMessageException(String message) {
    super(message);
  }

  /** Creates the exception with what was wrong and the failure behind it. */
  public MalformedMessageException(String message, Throwable cause) {
    super(message, cause);
  }
}
