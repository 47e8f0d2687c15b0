package org.exdate.support.error;

/** Stops a command with exit 2. The message names the flag, or the file and the key. */
public sealed class WrongUseException extends RuntimeException
    permits NotFoundException, RefusedException {
  private static final long serialVersionUID = 1;

  public WrongUseException(String message) {
    super(message);
  }

  public WrongUseException(String message, Throwable cause) {
    super(message, cause);
  }
}
