package org.exdate.bench;

import java.math.BigDecimal;

/** One option position of a generated file. The expiry is an ISO date. */
record Row(String account, String root, String expiry, char putCall, int cents, int quantity) {
  static final String HEADER = "account,symbol,expiry,put_call,strike,quantity";

  String strike() {
    return BigDecimal.valueOf(cents, 2).toPlainString();
  }

  Row with(String newRoot, int newQuantity) {
    return new Row(account, newRoot, expiry, putCall, cents, newQuantity);
  }

  String csv() {
    return account + ',' + root + ',' + expiry + ',' + putCall + ',' + strike() + ',' + quantity;
  }
}
