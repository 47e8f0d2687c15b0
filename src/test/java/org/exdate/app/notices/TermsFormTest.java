package org.exdate.app.notices;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.exdate.domain.terms.AnnotatedText;
import org.exdate.domain.terms.Notice;
import org.exdate.ingest.notice.NoticeAnnotator;
import org.exdate.ingest.notice.NoticeDocument;
import org.exdate.support.io.Disk;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class TermsFormTest {
  static Stream<Path> fixtures() throws IOException {
    var files = new ArrayList<Path>();
    for (String market : List.of("occ", "euronext", "eurex", "montreal", "asx")) {
      files.addAll(Disk.list(Path.of("src/test/resources/org/exdate/ingest/notice", market)));
    }
    return files.stream().filter(Files::isRegularFile);
  }

  private static Map<String, String> fields(String yaml) {
    var fields = new LinkedHashMap<String, String>();
    TermsForm.of(yaml)
        .orElseThrow()
        .parts()
        .forEach(part -> part.fields().forEach(field -> fields.put(field.name(), field.value())));
    return fields;
  }

  @ParameterizedTest
  @MethodSource("fixtures")
  void aFormThatIsLeftAloneGivesTheSameTerms(Path fixture, @TempDir Path folder)
      throws IOException {
    NoticeDocument document = NoticeDocument.read(fixture, "memo.txt");
    for (Notice read :
        document.notices().stream().filter(notice -> notice.doubt() == null).toList()) {
      Path typed =
          Files.writeString(
              folder.resolve("typed.yml"), TermsForm.yaml(fields(document.yaml(read.number()))));
      assertThat(NoticeDocument.read(typed, "typed.yml").notices())
          .singleElement()
          .usingRecursiveComparison()
          .comparingOnlyFields("number", "market", "status", "subject", "classes", "shares")
          .isEqualTo(read);
    }
  }

  @ParameterizedTest
  @MethodSource("fixtures")
  void everyTermPointsAtWordsOnItsLine(Path fixture) throws IOException {
    for (Notice read : NoticeDocument.read(fixture, "memo.txt").notices()) {
      AnnotatedText text = NoticeAnnotator.annotate(fixture, "memo.txt", read.number());
      for (int term = 0; term < text.terms().size(); term++) {
        int place = term;
        assertThat(
                text.lines().stream()
                    .filter(
                        line ->
                            line.parts().stream().anyMatch(part -> part.terms().contains(place)))
                    .map(AnnotatedText.Line::number)
                    .findFirst())
            .as(text.terms().get(term).toString())
            .contains(text.terms().get(term).line());
      }
    }
  }

  @Test
  void whatIsTypedStaysAValue() {
    Map<String, String> fields = fields("classes: [{symbol: ABC}, {symbol: DEF}]");
    fields.put("notice.0.subject.SINGLE", "[It's] #1\nmarket: CME");
    fields.put("classes.1.remove", "on");
    assertThat(TermsForm.yaml(fields))
        .isEqualTo("subject: '[It''s] #1 market: CME'\nclasses:\n  - symbol: ABC\n");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"- notice: 1\n- notice: 2", "notice: [", "remarks: &a [*a, *a]", "No Key: 1"})
  void whatNoFormCanHoldIsLeftAsText(String yaml) {
    assertThat(TermsForm.of(yaml)).isEmpty();
  }
}
