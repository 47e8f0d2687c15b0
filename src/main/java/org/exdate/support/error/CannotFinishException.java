package org.exdate.support.error;

/**
 * Stops a command with exit 3. The message is shown as it is, so it names the file and the cause.
 * Without a subtype, the cause is most often an input that cannot be used.
 */
public sealed class CannotFinishException extends RuntimeException
    permits ArchiveDamagedException, HomeBusyException, SystemFailureException {
  private static final long serialVersionUID = 1;

  public CannotFinishException(String message) {
    super(message);
  }

  public CannotFinishException(String message, Throwable cause) {
    super(message, cause);
  }
}
