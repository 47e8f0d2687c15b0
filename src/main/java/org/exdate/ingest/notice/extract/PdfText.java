package org.exdate.ingest.notice.extract;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.StreamSupport;
import java.util.zip.InflaterInputStream;
import org.apache.fontbox.FontBoxFont;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.contentstream.operator.Operator;
import org.apache.pdfbox.cos.COSBase;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDResources;
import org.apache.pdfbox.pdmodel.common.PDStream;
import org.apache.pdfbox.pdmodel.encryption.InvalidPasswordException;
import org.apache.pdfbox.pdmodel.font.CIDFontMapping;
import org.apache.pdfbox.pdmodel.font.FontMapper;
import org.apache.pdfbox.pdmodel.font.FontMappers;
import org.apache.pdfbox.pdmodel.font.FontMapping;
import org.apache.pdfbox.pdmodel.font.PDCIDSystemInfo;
import org.apache.pdfbox.pdmodel.font.PDFontDescriptor;
import org.apache.pdfbox.text.PDFTextStripper;
import org.apache.pdfbox.text.TextPosition;
import org.exdate.ingest.notice.extract.ExtractedText.Unreadable;
import org.jspecify.annotations.Nullable;

final class PdfText {
  private static final int MAX_PAGES = 200;
  private static final int END_MARK_WITHIN = 2_048;

  private static final String TOO_BUSY = "it draws far more than any notice";
  private static final int MAX_UNPACKED_BYTES = 50 << 20;
  private static final int MAX_OPERATORS = 5_000_000;

  /** A scanner may stamp its name on the picture. */
  private static final int FEWEST_CHARACTERS = 100;

  private static final String SCAN =
      ", so it is probably a scan; get the original, or give its terms as YAML";
  // A font that does not say which letters it draws gives signs and no words.
  private static final Pattern WORDS =
      Pattern.compile("(?i)\\b(?:the|and|of|for|to|on|is|date|symbol)\\b");

  static {
    FontMappers.set(new BundledFont());
  }

  private PdfText() {}

  static ExtractedText read(byte[] bytes, String attachment) {
    int tail = Math.min(bytes.length, END_MARK_WITHIN);
    // PDFBox would repair the file, and quietly give only the pages that are left.
    if (!new String(bytes, bytes.length - tail, tail, StandardCharsets.ISO_8859_1)
        .contains("%%EOF")) {
      return new Unreadable(attachment, "the PDF is cut short; download it again");
    }
    try (PDDocument document = Loader.loadPDF(bytes)) {
      if (document.getNumberOfPages() > MAX_PAGES) {
        return new Unreadable(attachment, "the PDF has over " + MAX_PAGES + " pages");
      }
      var stripper = new Stripper();
      String text = stripper.getText(document);
      if (!WORDS.matcher(text).find()
          || (stripper.pictured && stripper.characters < FEWEST_CHARACTERS)) {
        return new Unreadable(attachment, "the PDF has no text" + SCAN);
      }
      return stripper.scannedPage == 0
          ? new ExtractedText.Text(attachment, text)
          : new Unreadable(
              attachment, "page " + stripper.scannedPage + " of the PDF has no text" + SCAN);
    } catch (InvalidPasswordException e) {
      return new Unreadable(attachment, "the PDF needs a password");
    } catch (IOException | RuntimeException | StackOverflowError | OutOfMemoryError e) {
      return new Unreadable(attachment, "the PDF cannot be read: " + e.getMessage());
    }
  }

  private static final class Stripper extends PDFTextStripper {
    private int characters;
    private int operators;
    private long unpackedBytes;
    private boolean pictured;
    private int scannedPage;

    Stripper() {
      setSortByPosition(true);
      setLineSeparator("\n");
      setPageEnd("\n\f");
    }

    @Override
    public void processPage(PDPage page) throws IOException {
      verify(page);
      int before = characters;
      super.processPage(page);
      if (hasPicture(page.getResources())) {
        pictured = true;
        scannedPage = scannedPage == 0 && characters == before ? getCurrentPageNo() : scannedPage;
      }
    }

    /** PDFBox ignores the checksum of a compressed page, and reads as far as it can. */
    private void verify(PDPage page) throws IOException {
      for (Iterator<PDStream> streams = page.getContentStreams(); streams.hasNext(); ) {
        PDStream stream = streams.next();
        if (stream.getLength() > 0 && stream.getFilters().equals(List.of(COSName.FLATE_DECODE))) {
          try (var in = new InflaterInputStream(stream.getCOSObject().createRawInputStream())) {
            unpackedBytes += in.skip(MAX_UNPACKED_BYTES);
          } catch (IOException e) {
            throw new IOException("a page is damaged; download it again", e);
          }
        }
        if (unpackedBytes >= MAX_UNPACKED_BYTES) {
          throw new IOException(TOO_BUSY);
        }
      }
    }

    private static boolean hasPicture(@Nullable PDResources resources) {
      return resources != null
          && StreamSupport.stream(resources.getXObjectNames().spliterator(), false)
              .anyMatch(resources::isImageXObject);
    }

    @Override
    protected void processOperator(Operator operator, List<COSBase> operands) throws IOException {
      if (++operators > MAX_OPERATORS) {
        throw new IllegalStateException(TOO_BUSY);
      }
      super.processOperator(operator, operands);
    }

    @Override
    protected void processTextPosition(TextPosition text) {
      if (++characters > TextExtractor.MAX_CHARACTERS) {
        throw new IllegalStateException(TextExtractor.TOO_LONG);
      }
      super.processTextPosition(text);
    }
  }

  /** Nothing is drawn, so one font does for all, and PDFBox need not index the machine's fonts. */
  private static final class BundledFont implements FontMapper {
    private static final String FILE =
        "/org/apache/pdfbox/resources/ttf/LiberationSans-Regular.ttf";

    private static TrueTypeFont font() {
      try (InputStream in = requireNonNull(FontMapper.class.getResourceAsStream(FILE))) {
        return new TTFParser().parse(new RandomAccessReadBuffer(in));
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }

    @Override
    public FontMapping<TrueTypeFont> getTrueTypeFont(String name, PDFontDescriptor descriptor) {
      return new FontMapping<>(font(), false);
    }

    @Override
    public FontMapping<FontBoxFont> getFontBoxFont(String name, PDFontDescriptor descriptor) {
      return new FontMapping<>(font(), false);
    }

    @Override
    public CIDFontMapping getCIDFont(
        String name, PDFontDescriptor descriptor, PDCIDSystemInfo system) {
      return new CIDFontMapping(null, font(), false);
    }
  }
}
