package org.exdate.ingest.feed.cell;

/** Why a row is rejected. The feed readers catch it, so their callers never see it. */
public final class BadValueException extends RuntimeException {
  private static final long serialVersionUID = 1;
  private static final int LONGEST_SHOWN = 60;

  public BadValueException(String why) {
    super(why, null, false, false);
  }

  public BadValueException(Column column, String value, String fault) {
    this(column + " " + quote(value) + " " + fault);
  }

  /** A user's text, fit for one line of a message. */
  public static String quote(String value) {
    String shown =
        value.length() > LONGEST_SHOWN ? value.substring(0, LONGEST_SHOWN) + "..." : value;
    return "\"" + shown.replaceAll("\\p{Cc}", " ") + "\"";
  }

  public String why() {
    return String.valueOf(getMessage());
  }
}
