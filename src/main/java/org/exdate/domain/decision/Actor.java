package org.exdate.domain.decision;

/** Who did something, and through what. */
public record Actor(String name, Via via) {
  public enum Via {
    COMMAND,
    WORKBOOK
  }

  public static Actor byCommand(String name) {
    return new Actor(name, Via.COMMAND);
  }

  /** The user whom this process runs as. */
  public static Actor systemUser() {
    return byCommand(System.getProperty("user.name", "unknown"));
  }
}
