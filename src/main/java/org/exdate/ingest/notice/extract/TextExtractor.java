package org.exdate.ingest.notice.extract;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.exdate.ingest.content.Encoding;
import org.exdate.ingest.notice.extract.ExtractedText.Unreadable;

/** Tells a file's type from its bytes, and from its name only where they leave a choice. */
public final class TextExtractor {
  static final int MAX_CHARACTERS = 500_000;
  static final String TOO_LONG = "it has over 500,000 characters, which is more than any notice";
  private static final int MAX_MEGABYTES = 20;
  private static final int SNIFFED = 2_000;

  private static final Pattern PAGE =
      Pattern.compile("(?i)<!doctype html|<html[\\s>]|<body[\\s>]|<head[\\s>]");
  private static final Pattern MAIL_HEADER = Pattern.compile("[A-Za-z-]{2,40}:|From ");
  private static final Pattern MIME =
      Pattern.compile("(?im)^(?:MIME-Version|Content-Type|Received):");
  private static final Pattern YAML_KEY =
      Pattern.compile("(?m)^(?:- )?(?:format: \\d|notice: \\S+$|market: (?:OCC|EURONEXT)$)");

  private TextExtractor() {}

  /** The file's bytes, or enough of them to show that it is too large. */
  public static byte[] load(Path file) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      return in.readNBytes((MAX_MEGABYTES << 20) + 1);
    }
  }

  public static List<ExtractedText> of(byte[] bytes, String name) {

    if (bytes.length > MAX_MEGABYTES << 20) {
      return List.of(
          new Unreadable("", "it is over " + MAX_MEGABYTES + " MB, which is more than any notice"));
    }
    return of(bytes, extension(name), "", 0);
  }

  /** The only part of its name that bears on how a file is read. */
  public static String extension(String name) {
    int dot = name.lastIndexOf('.');
    return dot <= name.lastIndexOf('/') ? "" : name.substring(dot + 1).toLowerCase(Locale.ROOT);
  }

  static List<ExtractedText> of(byte[] bytes, String extension, String attachment, int depth) {
    String start =
        new String(bytes, 0, Math.min(bytes.length, SNIFFED), StandardCharsets.ISO_8859_1);

    if (MAIL_HEADER.matcher(start).lookingAt()
        && (extension.equals("eml") || MIME.matcher(start).find())) {
      return MailText.read(bytes, depth);
    }
    if (start.contains("%PDF-")) {
      return List.of(PdfText.read(bytes, attachment));
    }
    String text = Encoding.decode(bytes);
    if (extension.equals("eml") && MAIL_HEADER.matcher(text).lookingAt()) {
      // An editor saved it again, with a byte-order mark or in a wide encoding.
      return MailText.read(text.getBytes(StandardCharsets.UTF_8), depth);
    }
    if (text.isBlank()) {
      return List.of(new Unreadable(attachment, "it is empty"));
    }
    ExtractedText content = ofText(text, extension, attachment);
    // A download that failed leaves a page of errors, or noise, under the name of the PDF.
    return List.of(
        extension.equals("pdf")
                && (!(content instanceof ExtractedText.Text) || PAGE.matcher(start).find())
            ? new Unreadable(attachment, "it is named .pdf, but is no PDF; download it again")
            : content);
  }

  static ExtractedText ofText(String text, String extension, String attachment) {
    String start = text.substring(0, Math.min(text.length(), SNIFFED));
    if (start.chars().filter(c -> c < '\t').count() > start.length() / 100
        || start.startsWith("{\\rtf")) {
      return new ExtractedText.OtherType(attachment);
    }
    if (extension.startsWith("htm") || PAGE.matcher(start).find()) {
      return limited(WebPageText.text(text), attachment);
    }
    boolean yaml =
        extension.equals("yml") || extension.equals("yaml") || YAML_KEY.matcher(start).find();
    return yaml && text.length() <= MAX_CHARACTERS
        ? new ExtractedText.Yaml(attachment, text)
        : limited(text, attachment);
  }

  private static ExtractedText limited(String text, String attachment) {
    return text.length() > MAX_CHARACTERS
        ? new Unreadable(attachment, TOO_LONG)
        : new ExtractedText.Text(attachment, text);
  }
}
