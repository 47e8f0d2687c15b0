package org.exdate.domain.position;

public enum Side {
  BROKER,
  CLEARING;

  public Side other() {
    return this == BROKER ? CLEARING : BROKER;
  }
}
