package org.exdate.notice;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.exdate.adjust.Notice;
import org.exdate.notice.draft.Draft;
import org.exdate.notice.euronext.EuronextNotice;
import org.exdate.notice.file.Content;
import org.exdate.notice.file.Contents;
import org.exdate.notice.occ.OccMemo;
import org.exdate.notice.text.Passage;
import org.exdate.notice.typed.YamlReader;
import org.exdate.problem.Failures;

/** Hands each text in a file to the parser that knows it. Every file yields at least one draft. */
final class Parsers {
  private static final Pattern TERMS =
      Pattern.compile(
          "(?i)(?:option|futures?) symbol|strike|deliverable|lot size|contract (?:adjustment|size)"
              + "|exercise price|corporate action|information memo|effective date|ex-date");

  private Parsers() {}

  static List<Draft> read(byte[] bytes, String name) {
    var drafts = new ArrayList<Draft>();
    var attached = new ArrayList<Draft>();
    var otherTypes = new ArrayList<Content>();
    for (Content content : Contents.of(bytes, name)) {
      if (content instanceof Content.OtherType) {
        otherTypes.add(content);
      } else {
        List<Draft> read = read(content).stream().filter(draft -> !isStray(draft)).toList();
        (content.attachment().isEmpty() ? drafts : attached).addAll(read);
      }
    }
    if (!attached.isEmpty()) {
      // The note that comes with an attached notice often names it, and is no notice itself.
      drafts.removeIf(draft -> draft.finish().notice().classes().isEmpty());
    }
    drafts.addAll(attached);
    if (drafts.isEmpty()) {
      return otherTypes.isEmpty() ? List.of(Draft.stray()) : read(otherTypes.get(0));
    }
    for (Content other : otherTypes) {
      drafts.get(0).remark("The attachment " + other.attachment() + " was not read.");
    }
    return drafts;
  }

  static Draft unopened(IOException failure) {
    return Draft.refused("it cannot be read: " + Failures.describe(failure));
  }

  private static boolean isStray(Draft draft) {
    Notice.Doubt doubt = draft.finish().notice().doubt();
    return doubt != null && doubt.stray();
  }

  private static List<Draft> read(Content content) {
    String place = content.attachment().isEmpty() ? "" : content.attachment() + ": ";
    try {
      if (content instanceof Content.Unreadable unreadable) {
        return List.of(Draft.refused(place + unreadable.reason()));
      }
      if (content instanceof Content.Yaml yaml) {
        return YamlReader.read(yaml.text());
      }
      if (!(content instanceof Content.Text text)) {
        return List.of(
            Draft.refused(
                place + "it is not text, a PDF, a web page or an e-mail; save it as one of these"));
      }
      List<Draft> drafts = parse(Passage.of(text.text()));
      // Terms that no notice can have are refused here, where the failure costs only this file.
      drafts.forEach(Draft::finish);
      return drafts;
    } catch (RuntimeException | StackOverflowError e) {
      return List.of(Draft.refused(place + "its terms make no sense: " + e.getMessage()));
    }
  }

  private static List<Draft> parse(Passage text) {
    if (EuronextNotice.recognises(text)) {
      return List.of(EuronextNotice.read(text));
    }
    if (OccMemo.recognises(text)) {
      return OccMemo.read(text);
    }
    return List.of(
        text.has(TERMS)
            ? Draft.refused(
                "it speaks of contract terms, but is no OCC or Euronext notice, or has lost its beginning")
            : Draft.stray());
  }
}
