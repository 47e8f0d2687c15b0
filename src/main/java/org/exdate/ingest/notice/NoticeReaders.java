package org.exdate.ingest.notice;

import java.io.IOException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.exdate.domain.terms.Notice;
import org.exdate.ingest.notice.draft.NoticeBuilder;
import org.exdate.ingest.notice.extract.ExtractedText;
import org.exdate.ingest.notice.extract.TextExtractor;
import org.exdate.ingest.notice.text.TextSpan;
import org.exdate.ingest.notice.yaml.YamlReader;
import org.exdate.support.error.Failures;
import org.exdate.support.io.Lazy;

/**
 * Hands each text in a file to the reader that recognises it. Every file yields at least one
 * notice.
 */
final class NoticeReaders {
  private static final Logger LOG = Logger.getLogger(NoticeReaders.class.getName());

  private NoticeReaders() {}

  static List<NoticeBuilder> read(byte[] bytes, String name) {
    var builders = new ArrayList<NoticeBuilder>();
    var attached = new ArrayList<NoticeBuilder>();
    var otherTypes = new ArrayList<ExtractedText>();
    for (ExtractedText content : TextExtractor.of(bytes, name)) {
      if (content instanceof ExtractedText.OtherType) {
        otherTypes.add(content);
      } else {
        List<NoticeBuilder> read =
            read(content, name).stream().filter(builder -> !isStray(builder)).toList();
        (content.attachment().isEmpty() ? builders : attached).addAll(read);
      }
    }
    if (!attached.isEmpty()) {
      // The note that comes with an attached notice often names it, and is no notice itself.
      builders.removeIf(builder -> builder.finish().notice().classes().isEmpty());
    }
    builders.addAll(attached);
    if (builders.isEmpty()) {
      return otherTypes.isEmpty() ? List.of(NoticeBuilder.stray()) : read(otherTypes.get(0), name);
    }
    for (ExtractedText other : otherTypes) {
      builders.get(0).remark("The attachment " + other.attachment() + " was not read.");
    }
    return builders;
  }

  static NoticeBuilder unopened(IOException failure) {
    return NoticeBuilder.refused("it cannot be read: " + Failures.describe(failure));
  }

  private static boolean isStray(NoticeBuilder builder) {
    Notice.ReviewReasons review = builder.finish().notice().doubt();
    return review != null && review.stray();
  }

  private static List<NoticeBuilder> read(ExtractedText content, String name) {
    String place = content.attachment().isEmpty() ? "" : content.attachment() + ": ";
    if (content instanceof ExtractedText.Unreadable unreadable) {
      return List.of(NoticeBuilder.refused(place + unreadable.reason()));
    }
    if (content instanceof ExtractedText.Yaml yaml) {
      return dated(guarded(name, place, () -> YamlReader.read(yaml.text())), yaml.text());
    }
    if (content instanceof ExtractedText.Text text) {
      return dated(
          guarded(name, place, () -> MarketReaders.read(TextSpan.of(text.text()))), text.text());
    }
    return List.of(
        NoticeBuilder.refused(
            place + "it is not text, a PDF, a web page or an e-mail; save it as one of these"));
  }

  /**
   * A notice whose effective date was not read still cannot touch days before all that it prints.
   */
  private static List<NoticeBuilder> dated(List<NoticeBuilder> builders, String text) {
    Supplier<Optional<LocalDate>> earliest = new Lazy<>(() -> PrintedDates.earliest(text));
    for (NoticeBuilder builder : builders) {
      Notice.ReviewReasons review = builder.finish().notice().doubt();
      if (review != null && !review.stray() && review.dates().isEmpty()) {
        earliest.get().ifPresent(builder::firstPrinted);
      }
    }
    return builders;
  }

  /** Runs a reader so that any failure puts this one text under review, and the run goes on. */
  static List<NoticeBuilder> guarded(
      String name, String place, Supplier<List<NoticeBuilder>> reader) {
    try {
      List<NoticeBuilder> builders = reader.get();
      // Building the terms is what refuses impossible figures.
      builders.forEach(NoticeBuilder::finish);
      return builders;
    } catch (RuntimeException | StackOverflowError e) {
      // Terms throw exactly this class. A subclass, such as NumberFormatException, is a reader's
      // bug.
      if (e.getClass() == IllegalArgumentException.class) {
        return List.of(NoticeBuilder.refused(place + "its terms make no sense: " + e.getMessage()));
      }
      LOG.log(Level.SEVERE, e, () -> "A notice reader failed on " + name);
      return List.of(
          NoticeBuilder.refused(
              place
                  + "Exdate failed while reading it ("
                  + e.getClass().getSimpleName()
                  + "). This is a fault in Exdate, not in the notice: give its terms in a YAML notice, and report the fault with this file and data/exdate.log"));
    }
  }
}
