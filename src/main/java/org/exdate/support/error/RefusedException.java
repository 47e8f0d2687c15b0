package org.exdate.support.error;

/** A decision that was understood, but that a rule or a change since it was made forbids. */
public final class RefusedException extends WrongUseException {
  private static final long serialVersionUID = 1;

  public RefusedException(String message) {
    super(message);
  }
}
