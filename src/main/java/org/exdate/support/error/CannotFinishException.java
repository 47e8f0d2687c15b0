package org.exdate.support.error;

/**
 * Stops a command with exit 3. The message is shown as it is, so it names the file and the cause.
 */
public final class CannotFinishException extends RuntimeException {
  private static final long serialVersionUID = 1;

  public CannotFinishException(String message) {
    super(message);
  }

  public CannotFinishException(String message, Throwable cause) {
    super(message, cause);
  }
}
