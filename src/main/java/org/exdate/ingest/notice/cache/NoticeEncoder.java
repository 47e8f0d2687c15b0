package org.exdate.ingest.notice.cache;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;
import org.exdate.domain.contract.Deliverable.Component;
import org.exdate.domain.contract.PriceFormula;
import org.exdate.domain.terms.ClassTerms;
import org.exdate.domain.terms.Notice;
import org.exdate.domain.terms.ShareTerms;
import org.exdate.ingest.notice.draft.ParsedNotice;
import org.exdate.ingest.notice.draft.ReissueFacts;
import org.jspecify.annotations.Nullable;

/**
 * Writes notices for {@link NoticeDecoder}. A text or figure is spelled out the first time, and is
 * a number after that.
 */
final class NoticeEncoder {
  static final int ABSENT = 0;
  static final int SPELLED_OUT = 1;
  static final int FIRST_REFERENCE = 2;

  private final ByteArrayOutputStream out = new ByteArrayOutputStream();
  private final Map<String, Integer> seen = new HashMap<>();

  byte[] bytes() {
    return out.toByteArray();
  }

  void notice(ParsedNotice read) {
    Notice notice = read.notice();
    text(notice.number());
    text(notice.market());
    text(notice.status().name());
    text(notice.issued());
    text(notice.subject());
    list(notice.classes(), this::terms);
    list(notice.shares(), this::shares);
    list(notice.unlistedFutures(), this::text);
    list(notice.remarks(), this::text);
    optional(notice.doubt(), this::doubt);
    ReissueFacts reissue = read.lineage();
    flag(reissue.typed());
    flag(reissue.marked());
    flag(reissue.followUp());
    text(reissue.event());
    list(reissue.oldRoots(), this::text);
  }

  private void terms(ClassTerms terms) {
    text(terms.effective());
    text(terms.kind().name());
    text(terms.root());
    text(terms.newRoot());
    text(terms.positionFactor());
    text(terms.strikeChange());
    map(terms.printedStrikes());
    text(terms.multiplier());
    text(terms.lotRatio());
    text(terms.priceRatio());
    text(terms.priceReduction());
    optional(terms.deliverable(), deliverable -> list(deliverable.components(), this::component));
    optional(terms.priceFormula(), this::formula);
    text(terms.lastExpiry());
    map(terms.onlySeries());
    flag(terms.cancelsOrders());
  }

  private void component(Component part) {
    text(part.form().name());
    text(part.symbol());
    text(part.amount());
    text(part.cusip());
    text(part.allocationPercent());
    flag(part.delayed());
    flag(part.provisional());
  }

  private void formula(PriceFormula formula) {
    list(
        formula.terms(),
        term -> {
          text(term.coefficient());
          text(term.symbol());
        });
    text(formula.constant());
  }

  private void shares(ShareTerms terms) {
    text(terms.effective());
    text(terms.ticker());
    text(terms.newTicker());
    text(terms.gives());
    text(terms.per());
    flag(terms.additive());
    flag(terms.hasTicker());
    text(terms.payable());
  }

  private void doubt(Notice.ReviewReasons review) {
    list(review.reasons(), this::text);
    count(Math.toIntExact(review.line()));
    list(review.roots(), this::text);
    list(review.dates(), this::text);
    flag(review.stray());
  }

  private void map(Map<?, ?> values) {
    count(values.size());
    values.forEach(
        (key, value) -> {
          text(key);
          text(value);
        });
  }

  <T> void list(Collection<T> values, Consumer<T> element) {
    count(values.size());
    values.forEach(element);
  }

  private <T> void optional(@Nullable T value, Consumer<T> writer) {
    flag(value != null);
    if (value != null) {
      writer.accept(value);
    }
  }

  /** Anything whose {@code toString} parses back. */
  void text(@Nullable Object value) {
    if (value == null) {
      count(ABSENT);
      return;
    }
    String text = value.toString();
    Integer reference = seen.putIfAbsent(text, FIRST_REFERENCE + seen.size());
    if (reference != null) {
      count(reference);
    } else {
      byte[] bytes = text.getBytes(UTF_8);
      count(SPELLED_OUT);
      count(bytes.length);
      out.writeBytes(bytes);
    }
  }

  private void flag(boolean value) {
    count(value ? 1 : 0);
  }

  private void count(int value) {
    int rest = value;
    for (; rest >= 0x80; rest >>>= 7) {
      out.write(rest | 0x80);
    }
    out.write(rest);
  }
}
