package org.exdate.match;

public enum Side {
  BROKER,
  CLEARING
}
