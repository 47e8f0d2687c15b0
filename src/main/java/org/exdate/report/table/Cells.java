package org.exdate.report.table;

import java.math.BigDecimal;
import java.time.LocalDate;

/** Takes the values of a row from left to right. A missing value is an empty text. */
public interface Cells {
  void text(String value);

  void number(BigDecimal value);

  void date(LocalDate value);
}
