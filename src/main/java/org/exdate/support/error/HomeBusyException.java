package org.exdate.support.error;

/** Another command holds a lock of the home. The same request may succeed later. */
public final class HomeBusyException extends CannotFinishException {
  private static final long serialVersionUID = 1;

  public HomeBusyException(String message) {
    super(message);
  }
}
