package org.exdate.support.error;

/**
 * The disk, the memory, a server or Exdate itself failed. It says nothing about the user's files.
 */
public final class SystemFailureException extends CannotFinishException {
  private static final long serialVersionUID = 1;

  public SystemFailureException(String message, Throwable cause) {
    super(message, cause);
  }
}
