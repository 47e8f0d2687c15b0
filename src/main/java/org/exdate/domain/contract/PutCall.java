package org.exdate.domain.contract;

public enum PutCall {
  CALL("C"),
  PUT("P");

  private final String letter;

  PutCall(String letter) {
    this.letter = letter;
  }

  public String letter() {
    return letter;
  }

  public PutCall opposite() {
    return this == CALL ? PUT : CALL;
  }
}
