package org.exdate.app.notify;

/** A message did not reach everyone. The text is fit for a log: it holds no secret. */
public final class UndeliveredException extends Exception {
  private static final long serialVersionUID = 1;

  private final boolean partly;

  UndeliveredException(String why) {
    this(why, false);
  }

  UndeliveredException(String why, boolean partly) {
    super(why);
    this.partly = partly;
  }

  /** Whether some people did get it, so that another try would tell them twice. */
  public boolean reachedSome() {
    return partly;
  }
}
