package org.exdate.ingest.notice.occ;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.StringJoiner;
import org.exdate.domain.contract.Decimals;
import org.exdate.domain.terms.ClassTerms;
import org.exdate.domain.terms.Notice;
import org.exdate.domain.terms.NoticeStatus;
import org.exdate.domain.terms.PriceChange;
import org.exdate.ingest.notice.draft.NoticeBuilder;
import org.exdate.ingest.notice.text.TextSpan;

/** The made-up memos beside these tests, and short forms of what is read from them. */
final class Memos {
  private Memos() {}

  static String text(String name) {
    try (InputStream in = Memos.class.getResourceAsStream(name + ".txt")) {
      return new String(in.readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static String edited(String name, String old, String replacement) {
    String text = text(name);
    assertThat(text).contains(old);
    return text.replace(old, replacement);
  }

  static NoticeBuilder builder(String text) {
    List<NoticeBuilder> builders = OccMemo.read(TextSpan.of(text));
    assertThat(builders).hasSize(1);
    return builders.get(0);
  }

  static Notice read(String text) {
    return builder(text).finish().notice();
  }

  static Notice ready(String text) {
    Notice notice = read(text);
    assertThat(notice.doubt()).isNull();
    assertThat(notice.status()).isEqualTo(NoticeStatus.READY);
    return notice;
  }

  /** "2024-06-10 option QRS>QRS x4 / 4 @100: 100 QRS" for each class. */
  static List<String> classes(Notice notice) {
    return notice.classes().stream().map(Memos::line).toList();
  }

  static List<String> shares(Notice notice) {
    return notice.shares().stream()
        .map(
            terms ->
                "%s %s %s %s %s"
                    .formatted(
                        Decimals.text(terms.per()),
                        terms.ticker(),
                        terms.additive() ? "bring" : "become",
                        Decimals.text(terms.gives()),
                        terms.newTicker()))
        .toList();
  }

  private static String line(ClassTerms terms) {
    var line = new StringJoiner(" ");
    line.add(terms.effective() + " " + terms.kind() + " " + terms.root() + ">" + terms.newRoot());
    line.add(("x" + Decimals.text(terms.positionFactor()) + " " + terms.strikeChange()).strip());
    if (terms.priceChange() instanceof PriceChange.Reduce) {
      line.add("price " + terms.priceChange());
    }
    if (terms.lastExpiry() != null) {
      line.add("until " + terms.lastExpiry());
    }
    line.add("@" + (terms.multiplier() == null ? "100" : Decimals.text(terms.multiplier())) + ":");
    return line.add(String.valueOf(terms.deliverable())).toString();
  }
}
