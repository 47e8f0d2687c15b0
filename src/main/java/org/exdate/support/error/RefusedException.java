package org.exdate.support.error;

/**
 * A decision that was understood, but that a rule or a change since it was made forbids. Nothing
 * was recorded.
 */
public final class RefusedException extends WrongUseException {
  private static final long serialVersionUID = 1;

  /** Why, for a front that answers each kind in its own way. The message says who may act. */
  public enum Rule {
    NEEDS_NAME,
    NEEDS_TEXT,
    NEEDS_ANOTHER_PERSON,
    NOTHING_TO_APPROVE,
    /** The person decided on something that has changed since they saw it. */
    CHANGED_MEANWHILE,
    NEEDS_RERUN
  }

  private final Rule rule;

  public RefusedException(Rule rule, String message) {
    super(message);
    this.rule = rule;
  }

  public Rule rule() {
    return rule;
  }
}
