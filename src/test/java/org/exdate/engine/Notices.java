package org.exdate.engine;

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

/** Invented notices. */
final class Notices {
  private Notices() {}

  static ClassTerms.Builder options(String effective, String root) {
    return ClassTerms.builder(LocalDate.parse(effective), ClassKind.OPTION, root);
  }

  static Notice split(String number, Market market, String effective, String root, int ways) {
    var factor = BigDecimal.valueOf(ways);
    return Notice.ready(
        number,
        market,
        options(effective, root)
            .positionFactor(factor)
            .strikeChange(new StrikeChange.Divide(factor))
            .build());
  }

  static Notice renaming(String number, String effective, String root, String newRoot) {
    return Notice.ready(number, Market.OCC, options(effective, root).newRoot(newRoot).build());
  }

  static Notice onShares(String number, ShareTerms terms) {
    return occ(number, List.of(), List.of(terms), List.of(), null);
  }

  static Notice coveringFutures(String number, ClassTerms terms) {
    return occ(number, List.of(terms), List.of(), List.of(terms.root()), null);
  }

  static Notice anticipated(String number, ClassTerms terms) {
    return new Notice(
        number,
        number + ".txt",
        Market.EURONEXT,
        NoticeStatus.ANTICIPATED,
        null,
        "",
        List.of(terms),
        List.of(),
        List.of(),
        List.of(),
        null);
  }

  static Notice underReview(String number, List<String> roots, List<LocalDate> dates) {
    var review = new Notice.ReviewReasons(List.of("it contradicts itself"), 7, roots, dates, false);
    return occ(number, List.of(), List.of(), List.of(), review);
  }

  private static Notice occ(
      String number,
      List<ClassTerms> classes,
      List<ShareTerms> shares,
      List<String> unlistedFutures,
      Notice.ReviewReasons review) {
    return new Notice(
        number,
        number + ".txt",
        Market.OCC,
        review == null ? NoticeStatus.READY : NoticeStatus.REVIEW,
        null,
        "",
        classes,
        shares,
        unlistedFutures,
        List.of(),
        review);
  }
}
