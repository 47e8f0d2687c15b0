package org.exdate.ingest.notice.cache;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import org.exdate.domain.contract.Deliverable;
import org.exdate.domain.contract.Deliverable.Component;
import org.exdate.domain.contract.Market;
import org.exdate.domain.contract.PriceFormula;
import org.exdate.domain.contract.Series;
import org.exdate.domain.terms.ClassKind;
import org.exdate.domain.terms.ClassTerms;
import org.exdate.domain.terms.Notice;
import org.exdate.domain.terms.NoticeStatus;
import org.exdate.domain.terms.ShareTerms;
import org.exdate.domain.terms.StrikeChange;
import org.exdate.ingest.notice.draft.ParsedNotice;
import org.exdate.ingest.notice.draft.ReissueFacts;
import org.jspecify.annotations.Nullable;

/** Reads what a {@link NoticeEncoder} wrote, parsing each distinct value once. */
final class NoticeDecoder {

  private final byte[] bytes;
  private final List<String> seen = new ArrayList<>();
  private final Values<LocalDate> dates = new Values<>(LocalDate::parse);
  private final Values<BigDecimal> figures = new Values<>(BigDecimal::new);
  private final Values<StrikeChange> changes = new Values<>(StrikeChange::parse);
  private final Values<Market> markets = new Values<>(Market::valueOf);
  private final Values<Series> series = new Values<>(Series::parse);
  private int position;

  NoticeDecoder(byte[] bytes, int start) {
    this.bytes = bytes;
    position = start;
  }

  ParsedNotice notice() {
    return new ParsedNotice(
        new Notice(
            text(),
            "",
            markets.nextOrNull(),
            NoticeStatus.valueOf(text()),
            dates.nextOrNull(),
            text(),
            list(this::terms),
            list(this::shares),
            list(this::text),
            list(this::text),
            flag() ? doubt() : null),
        new ReissueFacts(flag(), flag(), flag(), text(), list(this::text)));
  }

  private ClassTerms terms() {
    return new ClassTerms(
        dates.nextOrNull(),
        ClassKind.valueOf(text()),
        text(),
        text(),
        figures.next(),
        changes.next(),
        figures.nextMap(),
        figures.nextOrNull(),
        figures.nextOrNull(),
        figures.nextOrNull(),
        figures.nextOrNull(),
        flag() ? new Deliverable(list(this::component)) : null,
        flag() ? formula() : null,
        dates.nextOrNull(),
        series.nextMap(),
        flag());
  }

  private Component component() {
    return new Component(
        Deliverable.Form.valueOf(text()),
        text(),
        figures.next(),
        textOrNull(),
        figures.nextOrNull(),
        flag(),
        flag());
  }

  private PriceFormula formula() {
    return new PriceFormula(
        list(() -> new PriceFormula.Term(figures.next(), text())), figures.next());
  }

  private ShareTerms shares() {
    return new ShareTerms(
        dates.nextOrNull(),
        text(),
        text(),
        figures.next(),
        figures.next(),
        flag(),
        flag(),
        dates.nextOrNull());
  }

  private Notice.ReviewReasons doubt() {
    return new Notice.ReviewReasons(
        list(this::text), count(), list(this::text), list(dates::next), flag());
  }

  <T> List<T> list(Supplier<T> element) {
    var values = new ArrayList<T>();
    for (int left = count(); left > 0; left--) {
      values.add(element.get());
    }
    return values;
  }

  String text() {
    return requireNonNull(textOrNull());
  }

  private @Nullable String textOrNull() {
    int tag = count();
    if (tag != NoticeEncoder.SPELLED_OUT) {
      return tag == NoticeEncoder.ABSENT ? null : seen.get(tag - NoticeEncoder.FIRST_REFERENCE);
    }
    int length = count();
    var text = new String(bytes, position, length, UTF_8);
    position += length;
    seen.add(text);
    return text;
  }

  private boolean flag() {
    return count() != 0;
  }

  private int count() {
    int value = 0;
    for (int shift = 0; ; shift += 7) {
      byte next = bytes[position++];
      value |= (next & 0x7F) << shift;
      if (next >= 0) {
        return value;
      }
    }
  }

  private final class Values<T> {
    private final Map<String, T> parsed = new HashMap<>();
    private final Function<String, T> parser;

    Values(Function<String, T> parser) {
      this.parser = parser;
    }

    @Nullable T nextOrNull() {
      String text = textOrNull();
      return text == null ? null : parsed.computeIfAbsent(text, parser);
    }

    T next() {
      return requireNonNull(nextOrNull());
    }

    Map<T, T> nextMap() {
      var values = new LinkedHashMap<T, T>();
      for (int left = count(); left > 0; left--) {
        values.put(next(), next());
      }
      return values;
    }
  }
}
