package org.exdate.ingest.notice.extract;

import static java.util.Objects.requireNonNullElse;

import jakarta.mail.MessagingException;
import jakarta.mail.Part;
import jakarta.mail.Session;
import jakarta.mail.internet.ContentType;
import jakarta.mail.internet.MimeMessage;
import jakarta.mail.internet.MimeMultipart;
import jakarta.mail.internet.MimeUtility;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Properties;
import org.exdate.ingest.content.Encoding;
import org.exdate.ingest.notice.extract.ExtractedText.Unreadable;

/** An e-mail's body and attachments, those of forwarded messages too. */
final class MailText {
  private static final int MAX_DEPTH = 10;
  private static final int MAX_PARTS = 200;

  private final List<ExtractedText> contents = new ArrayList<>();
  private int parts;

  private MailText() {}

  static List<ExtractedText> read(byte[] bytes, int depth) {
    var mail = new MailText();
    try {
      Session session = Session.getInstance(new Properties());
      mail.add(new MimeMessage(session, new ByteArrayInputStream(bytes)), depth);
    } catch (MessagingException | IOException e) {
      return List.of(new Unreadable("", "the e-mail cannot be read: " + e.getMessage()));
    }
    return mail.contents;
  }

  private void add(Part part, int depth) throws MessagingException, IOException {
    if (depth > MAX_DEPTH || ++parts > MAX_PARTS) {
      throw new MessagingException(
          "it has over " + MAX_PARTS + " parts, or nests them over " + MAX_DEPTH + " deep");
    }
    String name = MimeUtility.decodeText(requireNonNullElse(part.getFileName(), ""));
    if (part.isMimeType("multipart/*") && part.getContent() instanceof MimeMultipart children) {
      if (!children.isComplete()) {
        throw new MessagingException("it is cut short");
      }
      int count = part.isMimeType("multipart/alternative") ? 1 : children.getCount();
      for (int i = 0; i < count; i++) {
        // Of several forms of one body, the last is the most faithful.
        add(children.getBodyPart(children.getCount() - count + i), depth + 1);
      }
    } else if (part.isMimeType("message/rfc822") && part.getContent() instanceof Part forwarded) {
      add(forwarded, depth + 1);
    } else if (name.isEmpty() && (part.isMimeType("text/plain") || part.isMimeType("text/html"))) {
      contents.add(
          TextExtractor.ofText(body(part), part.isMimeType("text/html") ? "html" : "txt", ""));
    } else if (!isDecoration(part)) {
      try (InputStream in = part.getInputStream()) {
        String shown = name.isEmpty() ? "without a name" : name;
        contents.addAll(
            TextExtractor.of(in.readAllBytes(), TextExtractor.extension(name), shown, depth + 1));
      }
    }
  }

  private static String body(Part part) throws MessagingException, IOException {
    try (InputStream in = part.getInputStream()) {
      byte[] bytes = in.readAllBytes();
      String charset = new ContentType(part.getContentType()).getParameter("charset");
      return Encoding.decode(bytes, charset == null ? "" : MimeUtility.javaCharset(charset));
    }
  }

  /** A logo, a signature or a page's styles. A picture that is attached may be a scanned notice. */
  private static boolean isDecoration(Part part) throws MessagingException {
    return part.getContentType().contains("-signature")
        || part.isMimeType("text/css")
        || part.isMimeType("font/*")
        || (part.isMimeType("image/*") && !Part.ATTACHMENT.equalsIgnoreCase(part.getDisposition()));
  }
}
