package org.exdate.support.error;

/** The day, run or exception that was asked for does not exist. */
public final class NotFoundException extends WrongUseException {
  private static final long serialVersionUID = 1;

  public NotFoundException(String message) {
    super(message);
  }
}
