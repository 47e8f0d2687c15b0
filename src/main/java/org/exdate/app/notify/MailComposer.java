package org.exdate.app.notify;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.activation.DataHandler;
import jakarta.mail.Message.RecipientType;
import jakarta.mail.MessagingException;
import jakarta.mail.Session;
import jakarta.mail.internet.AddressException;
import jakarta.mail.internet.InternetAddress;
import jakarta.mail.internet.MimeBodyPart;
import jakarta.mail.internet.MimeMessage;
import jakarta.mail.internet.MimeMultipart;
import jakarta.mail.util.ByteArrayDataSource;
import java.io.IOException;
import java.io.UnsupportedEncodingException;
import java.nio.file.Files;
import java.util.Date;
import java.util.List;
import java.util.regex.Pattern;
import org.exdate.support.yaml.YamlValue;

/** Turns a message into an e-mail from a sender to its recipients. */
final class MailComposer {
  private static final String XLSX =
      "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet";
  private static final Pattern LINE_BREAKS = Pattern.compile("[\\p{Cc}\\p{Zl}\\p{Zp}]+");

  private final InternetAddress from;
  private final List<InternetAddress> to;

  MailComposer(YamlValue from, YamlValue to) {
    this.from = address(from);
    this.to = to.items().stream().map(MailComposer::address).toList();
    if (this.to.isEmpty()) {
      throw to.wrong("expected at least one address");
    }
  }

  List<InternetAddress> recipients() {
    return to;
  }

  /** A workbook of more than {@code attachUpTo} bytes is only named. */
  MimeMessage write(Session session, Message message, long attachUpTo)
      throws MessagingException, IOException {
    var mail =
        new MimeMessage(session) {
          @Override
          protected void updateMessageID() throws MessagingException {
            setHeader("Message-ID", "<" + message.id() + "@exdate>");
          }
        };
    mail.setFrom(from);
    mail.setRecipients(RecipientType.TO, to.toArray(InternetAddress[]::new));
    mail.setSubject(
        LINE_BREAKS.matcher("Exdate " + message.job() + ": " + message.headline()).replaceAll(" "),
        UTF_8.name());
    mail.setSentDate(Date.from(message.at()));
    mail.setHeader("Auto-Submitted", "auto-generated");
    WorkbookAttachment workbook = message.workbook();
    if (workbook == null) {
      mail.setText(message.text(), UTF_8.name());
    } else if (!workbook.isUnchanged()) {
      mail.setText(
          naming(message, workbook, "It has changed since this run, so it is not attached."),
          UTF_8.name());
    } else if (workbook.bytes() > attachUpTo) {
      mail.setText(naming(message, workbook, "It is too large to attach."), UTF_8.name());
    } else {
      var text = new MimeBodyPart();
      text.setText(naming(message, workbook, "A copy is attached."), UTF_8.name());
      mail.setContent(new MimeMultipart(text, attachment(message, workbook)));
    }
    return mail;
  }

  private static String naming(Message message, WorkbookAttachment workbook, String remark) {
    return message.text() + "\n\nThe workbook is " + workbook.path() + "\n" + remark + "\n";
  }

  private static MimeBodyPart attachment(Message message, WorkbookAttachment workbook)
      throws MessagingException, IOException {
    var part = new MimeBodyPart();
    part.setDataHandler(
        new DataHandler(new ByteArrayDataSource(Files.readAllBytes(workbook.file()), XLSX)));
    part.setFileName(message.period() + "-" + workbook.file().getFileName());
    return part;
  }

  private static InternetAddress address(YamlValue yaml) {
    String why = "expected one address such as operations@example.org";
    if (LINE_BREAKS.matcher(yaml.text()).find()) {
      throw yaml.wrong(why);
    }
    try {
      var parsed = new InternetAddress(yaml.text(), true);
      return new InternetAddress(parsed.getAddress(), parsed.getPersonal(), UTF_8.name());
    } catch (AddressException | UnsupportedEncodingException e) {
      throw yaml.wrong(why);
    }
  }
}
