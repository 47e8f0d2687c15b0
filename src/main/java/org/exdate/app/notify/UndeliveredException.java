package org.exdate.app.notify;

import java.util.List;

/** A message did not reach everyone. The text is fit for a log: it holds no secret. */
public final class UndeliveredException extends Exception {
  private static final long serialVersionUID = 1;

  private final boolean partly;
  private final transient List<String> deferred;

  UndeliveredException(String why) {
    this(why, false, List.of());
  }

  UndeliveredException(String why, boolean partly, List<String> deferred) {
    super(why);
    this.partly = partly;
    this.deferred = deferred;
  }

  /** Whether some people did get it, so that another try would tell them twice. */
  public boolean reachedSome() {
    return partly;
  }

  /** Where some did get it, the recipients that the server asked to try again later. */
  public List<String> deferred() {
    return deferred;
  }
}
