package org.exdate.carry;

/** What people have said about a break, as it stands. Texts are empty where nobody has. */
public record Handling(Status status, String owner, String note) {
  public static final Handling NONE = new Handling(Status.OPEN, "", "");
}
