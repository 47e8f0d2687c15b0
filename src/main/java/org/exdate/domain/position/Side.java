package org.exdate.domain.position;

public enum Side {
  BROKER,
  CLEARING
}
