package org.exdate.domain.terms;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.exdate.domain.contract.Decimals;
import org.exdate.domain.contract.Deliverable;
import org.exdate.domain.contract.Market;
import org.exdate.domain.contract.PriceFormula;
import org.exdate.domain.contract.Series;
import org.jspecify.annotations.Nullable;

/**
 * A notice's terms as the archive keeps them, so that an audit applies what was read then and not
 * what a later reader makes of the text. This is a stored format, and so are the records that it
 * holds: components may be added, never renamed or removed.
 */
public record StoredNotice(
    String number,
    String file,
    @Nullable Market market,
    NoticeStatus status,
    @Nullable LocalDate issued,
    String subject,
    List<StoredClass> classes,
    List<ShareTerms> shares,
    List<String> unlistedFutures,
    List<String> remarks,
    Notice.@Nullable ReviewReasons review) {

  public static StoredNotice of(Notice notice) {
    return new StoredNotice(
        notice.number(),
        notice.file(),
        notice.market(),
        notice.status(),
        notice.issued(),
        notice.subject(),
        notice.classes().stream().map(StoredClass::of).toList(),
        notice.shares(),
        notice.unlistedFutures(),
        notice.remarks(),
        notice.doubt());
  }

  public Notice toNotice() {
    return new Notice(
        number,
        file,
        market,
        status,
        issued,
        subject,
        classes.stream().map(StoredClass::toTerms).toList(),
        shares,
        unlistedFutures,
        remarks,
        review);
  }

  /** {@link ClassTerms}, with changes, strikes and series in their text forms. */
  public record StoredClass(
      @Nullable LocalDate effective,
      ClassKind kind,
      String root,
      String newRoot,
      BigDecimal positionFactor,
      String strikeChange,
      Map<String, String> printedStrikes,
      String sizeChange,
      List<PrintedSize> printedSizes,
      String priceChange,
      Map<String, String> printedPrices,
      @Nullable Deliverable deliverable,
      @Nullable PriceFormula priceFormula,
      List<Equalisation> equalisations,
      @Nullable LocalDate lastExpiry,
      Map<String, String> onlySeries,
      boolean cancelsOrders) {

    static StoredClass of(ClassTerms terms) {
      return new StoredClass(
          terms.effective(),
          terms.kind(),
          terms.root(),
          terms.newRoot(),
          terms.positionFactor(),
          terms.strikeChange().toString(),
          convert(terms.printedStrikes(), Decimals::text),
          terms.sizeChange().toString(),
          terms.printedSizes(),
          terms.priceChange().toString(),
          convert(terms.printedPrices(), Decimals::text),
          terms.deliverable(),
          terms.priceFormula(),
          terms.equalisations(),
          terms.lastExpiry(),
          convert(terms.onlySeries(), Series::toString),
          terms.cancelsOrders());
    }

    ClassTerms toTerms() {
      return new ClassTerms(
          effective,
          kind,
          root,
          newRoot,
          positionFactor,
          StrikeChange.parse(strikeChange),
          convert(printedStrikes, BigDecimal::new),
          SizeChange.parse(sizeChange),
          printedSizes,
          PriceChange.parse(priceChange),
          convert(printedPrices, BigDecimal::new),
          deliverable,
          priceFormula,
          equalisations,
          lastExpiry,
          convert(onlySeries, Series::parse),
          cancelsOrders);
    }

    /** Keeps the order, so that the same terms are always the same bytes. */
    private static <A, B> Map<B, B> convert(Map<A, A> oldToNew, Function<A, B> form) {
      var converted = new LinkedHashMap<B, B>();
      oldToNew.forEach((old, changed) -> converted.put(form.apply(old), form.apply(changed)));
      return converted;
    }
  }
}
