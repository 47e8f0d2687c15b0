package org.exdate.report.table;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDate;
import org.exdate.domain.contract.Decimals;
import org.jspecify.annotations.Nullable;

/** A cell's value as text for a person: {@code 1,250.00}. */
public final class ShownText implements Cells {
  private final CellFormat format;
  private String shown = "";

  private ShownText(CellFormat format) {
    this.format = format;
  }

  public static <T> String of(ReportColumn<T> column, T row) {
    var cell = new ShownText(column.cellFormat());
    column.write(row, cell);
    return cell.shown;
  }

  /** With thousands separators and at least so many decimals; never rounded. */
  public static String of(BigDecimal value, int decimals) {
    BigDecimal exact = Decimals.canonical(value);
    var text =
        new StringBuilder(
            exact
                .setScale(Math.max(decimals, exact.scale()), RoundingMode.UNNECESSARY)
                .toPlainString());
    int point = text.indexOf(".");
    int firstDigit = exact.signum() < 0 ? 1 : 0;
    for (int i = (point < 0 ? text.length() : point) - 3; i > firstDigit; i -= 3) {
      text.insert(i, ',');
    }
    return text.toString();
  }

  /** {@code 99.87%} for 0.9987. */
  public static String percent(@Nullable BigDecimal share) {
    return share == null ? Overview.Figure.NO_VALUE : of(share.movePointRight(2), 2) + "%";
  }

  @Override
  public void text(String value) {
    shown = value;
  }

  @Override
  public void number(BigDecimal value) {
    shown = of(value, format == CellFormat.PRICE ? 2 : 0);
  }

  @Override
  public void date(LocalDate value) {
    shown = value.toString();
  }
}
