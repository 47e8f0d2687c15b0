package org.exdate.notice.file;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import org.apache.fontbox.FontBoxFont;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.encryption.InvalidPasswordException;
import org.apache.pdfbox.pdmodel.font.CIDFontMapping;
import org.apache.pdfbox.pdmodel.font.FontMapper;
import org.apache.pdfbox.pdmodel.font.FontMappers;
import org.apache.pdfbox.pdmodel.font.FontMapping;
import org.apache.pdfbox.pdmodel.font.PDCIDSystemInfo;
import org.apache.pdfbox.pdmodel.font.PDFontDescriptor;
import org.apache.pdfbox.text.PDFTextStripper;
import org.apache.pdfbox.text.TextPosition;
import org.exdate.notice.file.Content.Unreadable;

final class Pdf {
  private static final int MAX_PAGES = 200;
  private static final int END_MARK_WITHIN = 2_048;

  static {
    FontMappers.set(new BundledFont());
  }

  private Pdf() {}

  static Content read(byte[] bytes, String attachment) {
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
      String text = new Stripper().getText(document);
      return text.isBlank()
          ? new Unreadable(
              attachment,
              "the PDF has no text, so it is probably a scan; get the original, or give its terms as YAML")
          : new Content.Text(attachment, text);
    } catch (InvalidPasswordException e) {
      return new Unreadable(attachment, "the PDF needs a password");
    } catch (IOException | RuntimeException | StackOverflowError e) {
      return new Unreadable(attachment, "the PDF cannot be read: " + e.getMessage());
    }
  }

  private static final class Stripper extends PDFTextStripper {
    private int characters;

    Stripper() {
      setSortByPosition(true);
      setLineSeparator("\n");
      setPageEnd("\n\f");
    }

    @Override
    protected void processTextPosition(TextPosition text) {
      if (++characters > Contents.MAX_CHARACTERS) {
        throw new IllegalStateException(Contents.TOO_LONG);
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
