package org.exdate.engine.explain;

import static org.exdate.engine.explain.TestBook.EX_DATE;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import org.exdate.domain.contract.Market;
import org.exdate.domain.terms.ClassKind;
import org.exdate.domain.terms.ClassTerms;
import org.exdate.domain.terms.Notice;
import org.exdate.domain.terms.NoticeStatus;
import org.exdate.domain.terms.ShareTerms;
import org.exdate.domain.terms.StrikeChange;
import org.jspecify.annotations.Nullable;

/** Made-up notices, one of each kind. */
final class Notices {
  static final BigDecimal TWO = BigDecimal.valueOf(2);

  /** 2 for 1, in options ABC and futures AB6; it cancels orders in the options. */
  static final Notice SPLIT =
      Notice.ready(
          "S1",
          Market.EURONEXT,
          option("ABC")
              .positionFactor(TWO)
              .strikeChange(new StrikeChange.Divide(TWO))
              .cancelsOrders(true)
              .build(),
          ClassTerms.builder(EX_DATE, ClassKind.FUTURE, "AB6").positionFactor(TWO).build());

  static final Notice SPIN_OFF =
      occ("R1", option("XYZ").newRoot("XYZ1").multiplier(BigDecimal.valueOf(100)));
  static final Notice DIVIDEND =
      occ("D1", option("DIV").strikeChange(new StrikeChange.Reduce(BigDecimal.ONE)));
  static final Notice CASH_MERGER = occ("M1", option("MRG").lastExpiry(LocalDate.of(2030, 4, 18)));
  static final Notice ODD_SPLIT =
      occ(
          "O1",
          option("ODD")
              .newRoot("ODD1")
              .strikeChange(new StrikeChange.Divide(new BigDecimal("1.5")))
              .multiplier(BigDecimal.valueOf(150)));

  private Notices() {}

  static ClassTerms.Builder option(String root) {
    return ClassTerms.builder(EX_DATE, ClassKind.OPTION, root);
  }

  static Notice occ(String number, ClassTerms.Builder terms) {
    return Notice.ready(number, Market.OCC, terms.build());
  }

  /**
   * A notice on options XYZ, by which every {@code per} shares of XYZ bring {@code gives} of
   * another ticker.
   */
  static Notice shares(
      String newTicker, int gives, int per, boolean additive, @Nullable LocalDate payable) {
    var terms =
        new ShareTerms(
            EX_DATE,
            "XYZ",
            newTicker,
            BigDecimal.valueOf(gives),
            BigDecimal.valueOf(per),
            additive,
            true,
            payable);
    return new Notice(
        "H1",
        "H1",
        Market.OCC,
        NoticeStatus.READY,
        null,
        "",
        SPIN_OFF.classes(),
        List.of(terms),
        List.of(),
        List.of(),
        null);
  }
}
