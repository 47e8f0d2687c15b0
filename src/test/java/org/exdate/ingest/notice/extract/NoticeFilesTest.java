package org.exdate.ingest.notice.extract;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.exdate.ingest.notice.EuronextFixtures.read;
import static org.exdate.ingest.notice.EuronextFixtures.readAll;
import static org.exdate.ingest.notice.EuronextFixtures.reasons;
import static org.exdate.ingest.notice.EuronextFixtures.text;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.encryption.AccessPermission;
import org.apache.pdfbox.pdmodel.encryption.StandardProtectionPolicy;
import org.apache.pdfbox.pdmodel.font.PDType1Font;
import org.apache.pdfbox.pdmodel.font.Standard14Fonts;
import org.apache.pdfbox.pdmodel.graphics.image.LosslessFactory;
import org.exdate.domain.terms.Notice;
import org.exdate.domain.terms.NoticeStatus;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class NoticeFilesTest {
  private static final String SPLIT = text("split");
  private static final String PICTURE = "";
  private static final byte[] PNG = {(byte) 0x89, 'P', 'N', 'G', 0, 0, 0, 0};
  private static final String SCAN =
      " has no text, so it is probably a scan; get the original, or give its terms as YAML";

  private static void assertIsTheSplit(Notice notice) {
    assertThat(reasons(notice)).isEmpty();
    assertThat(notice.number()).isEqualTo("CA240502DE1");
    assertThat(notice.classes()).isEqualTo(read("split.txt", SPLIT).classes());
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE", "windows-1252"})
  void readsCommonEncodingsWithAndWithoutAMark(String name) {
    String accented = SPLIT.replace("Marine", "Marin\u00E9").replace("\n", "\r\n");
    for (String mark : name.startsWith("UTF") ? List.of("", "\uFEFF") : List.of("")) {
      Notice notice = read("split.txt", (mark + accented).getBytes(Charset.forName(name)));

      assertIsTheSplit(notice);
      assertThat(notice.subject()).startsWith("Polder Marin\u00E9");
    }
  }

  @Test
  void readsWhatABrowserShowsOfAPage() {
    String rows = SPLIT.replaceAll("(?m)^([^:\n]*:?)(.*)$", "<tr><th>$1</th><td>$2</td></tr>");
    String page =
        "<!doctype html><script>var a = 'Ratio: 0.5';</script><nav>Fair value</nav><table>"
            + rows.replace("0.25000000", "<del>0.50000000</del>&nbsp;0.25000000");

    assertIsTheSplit(read("saved", page));
  }

  @Test
  void keepsTheNumbersOfAPagesList() {
    assertThat(WebPageText.text("<ol><li>100 AB</li><li>5 CD</li></ol>"))
        .isEqualTo("1) 100 AB\n2) 5 CD\n");
  }

  @Test
  void readsAPdfUnderAnyName() throws IOException {
    assertIsTheSplit(read("download", pdf(SPLIT)));
  }

  @Test
  void scanSaysThatItHasNoText() throws IOException {
    assertThat(reasons(read("scan.pdf", pdf(PICTURE)))).containsExactly("the PDF" + SCAN);
    assertThat(reasons(read("scan.pdf", pdf("Scanned on the go", PICTURE))))
        .containsExactly("the PDF" + SCAN);
    assertThat(reasons(read("part.pdf", pdf(SPLIT, PICTURE))))
        .containsExactly("page 2 of the PDF" + SCAN);
  }

  @Test
  void pdfThatCannotBeReadWholeIsRefused() throws IOException {
    byte[] whole = pdf(SPLIT);
    var locked = new ByteArrayOutputStream();
    try (var document = new PDDocument()) {
      document.addPage(new PDPage());
      document.protect(new StandardProtectionPolicy("owner", "user", new AccessPermission()));
      document.save(locked);
    }

    assertThat(reasons(read("a.pdf", Arrays.copyOf(whole, whole.length / 2))))
        .containsExactly("the PDF is cut short; download it again");
    assertThat(reasons(read("a.pdf", locked.toByteArray())))
        .containsExactly("the PDF needs a password");
    assertThat(reasons(read("a.pdf", "<html>Access denied</html>")))
        .containsExactly("it is named .pdf, but is no PDF; download it again");
  }

  @Test
  void attachedNoticeCountsAndItsCoveringNoteDoesNot() throws IOException {
    String mail =
        mail(
            "Here is Euronext's Corporate Action Notice CA240502DE1.",
            attachment("n.pdf", pdf(SPLIT)),
            attachment("logo.png", PNG),
            attachment("hello.txt", "Hello".getBytes(UTF_8)));
    Notice notice = read("mail.eml", mail);

    assertIsTheSplit(notice);
    assertThat(notice.remarks()).contains("The attachment logo.png was not read.");
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE"})
  void readsAMailThatAnEditorSavedAgain(String name) {
    String mail = "\uFEFF" + mail("See it.", attachment("n.txt", SPLIT.getBytes(UTF_8)));

    assertIsTheSplit(read("mail.eml", mail.getBytes(Charset.forName(name))));
  }

  @Test
  void mailCanHoldSeveralNoticesAndForwardOthers() {
    String forwarded =
        "Content-Type: message/rfc822\n\n" + mail(text("bonus")).replace("edge", "inner");

    assertThat(readAll("mail.eml", mail(SPLIT, forwarded).getBytes(UTF_8)))
        .extracting(read -> read.notice().number())
        .containsExactly("CA240502DE1", "CA220516DE3");
  }

  @Test
  void mailWhoseNoticeCannotBeReadNeedsReview() throws IOException {
    String mail = mail(SPLIT);

    assertThat(reasons(read("a.eml", mail("See it.", attachment("n.pdf", pdf(PICTURE))))))
        .containsExactly("n.pdf: the PDF" + SCAN);
    assertThat(reasons(read("a.eml", mail("See it.", attachment("n.png", PNG)))))
        .singleElement()
        .asString()
        .startsWith("n.png: it is not text");
    assertThat(reasons(read("a.eml", mail.substring(0, mail.length() - 60))))
        .containsExactly("the e-mail cannot be read: it is cut short");
  }

  @Test
  void onlyAFileReadWholeThatSpeaksOfNoTermsIsStray() {
    assertThat(read("lunch.txt", "Soup is served at noon.").doubt())
        .extracting("stray")
        .isEqualTo(true);
    assertThat(read("part.txt", "The strikes are halved.").doubt())
        .extracting("stray")
        .isEqualTo(false);
    assertThat(read("picture.png", PNG).doubt()).extracting("stray").isEqualTo(false);
    assertThat(reasons(read("empty.txt", ""))).containsExactly("it is empty");
  }

  @Test
  void refusesWhatIsLargerThanAnyNotice() {
    assertThat(reasons(read("big.txt", new byte[(20 << 20) + 1])))
        .containsExactly("it is over 20 MB, which is more than any notice");
    assertThat(reasons(read("long.txt", "x".repeat(500_001))))
        .containsExactly("it has over 500,000 characters, which is more than any notice");
  }

  @Property(seed = "21", tries = 60)
  void damagedContainerGivesTheNoticeOrReviewAndNeverThrows(
      @ForAll boolean asPdf, @ForAll Random random) throws IOException {
    byte[] bytes =
        asPdf ? pdf(SPLIT) : mail("See it.", attachment("n.pdf", pdf(SPLIT))).getBytes(UTF_8);
    int start = random.nextInt(bytes.length);
    Arrays.fill(bytes, start, Math.min(bytes.length, start + 40), (byte) random.nextInt());

    assertThat(readAll(asPdf ? "n.pdf" : "n.eml", bytes))
        .isNotEmpty()
        .filteredOn(read -> read.notice().status() != NoticeStatus.REVIEW)
        .allSatisfy(read -> assertIsTheSplit(read.notice()));
  }

  private static String mail(String body, String... parts) {
    var mail =
        new StringBuilder(
            "From: notices@example.org\nMIME-Version: 1.0\nContent-Type: multipart/mixed; boundary=edge\n\n");
    mail.append("--edge\nContent-Type: text/plain; charset=unheard-of\n\n").append(body);
    for (String part : parts) {
      mail.append("\n--edge\n").append(part);
    }
    return mail + "\n--edge--\n";
  }

  private static String attachment(String name, byte[] content) {
    return "Content-Type: application/octet-stream\nContent-Transfer-Encoding: base64\n"
        + ("Content-Disposition: attachment; filename=" + name + "\n\n")
        + Base64.getMimeEncoder().encodeToString(content);
  }

  private static byte[] pdf(String... pages) throws IOException {
    var bytes = new ByteArrayOutputStream();
    try (var document = new PDDocument()) {
      for (String words : pages) {
        var page = new PDPage();
        document.addPage(page);
        try (var drawing = new PDPageContentStream(document, page)) {
          if (words.equals(PICTURE)) {
            drawing.drawImage(
                LosslessFactory.createFromImage(
                    document, new BufferedImage(8, 8, BufferedImage.TYPE_BYTE_GRAY)),
                0,
                0);
          } else {
            write(words, drawing);
          }
        }
      }
      document.setDocumentId(1L);
      document.save(bytes);
    }
    return bytes.toByteArray();
  }

  private static void write(String words, PDPageContentStream drawing) throws IOException {
    drawing.beginText();
    drawing.setFont(new PDType1Font(Standard14Fonts.FontName.HELVETICA), 8);
    drawing.newLineAtOffset(30, 760);
    for (String line : words.lines().toList()) {
      drawing.showText(line);
      drawing.newLineAtOffset(0, -12);
    }
    drawing.endText();
  }
}
