package org.exdate.app.notify;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.icegreen.greenmail.junit5.GreenMailExtension;
import com.icegreen.greenmail.util.ServerSetupTest;
import jakarta.mail.Multipart;
import jakarta.mail.internet.MimeMessage;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.exdate.support.error.WrongUseException;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SmtpChannelTest {
  private static final Map<String, String> ENVIRONMENT = Map.of("PASSWORD", "s3cret");
  private static final String PLAIN = "security: none, user: exdate, password: '${PASSWORD}'";

  @RegisterExtension
  final GreenMailExtension server = new GreenMailExtension(ServerSetupTest.SMTP.dynamicPort());

  private Path file;
  private Message message;

  @BeforeEach
  void finishARun(@TempDir Path folder) throws IOException {
    server.setUser("exdate@example.org", "exdate", "s3cret");
    file = Files.write(folder.resolve("exceptions.xlsx"), new byte[] {'P', 'K', 0, -1, '\n'});
    message = Messages.finished("end-of-day", WorkbookAttachment.at(file));
  }

  @Test
  void attachesTheWorkbook() throws Exception {
    mail(PLAIN).send(message, ENVIRONMENT);

    MimeMessage mail = server.getReceivedMessages()[0];
    var parts = (Multipart) mail.getContent();
    assertThat(server.getReceivedMessages()).hasSize(2);
    assertThat(mail.getSubject()).isEqualTo("Exdate end-of-day: 2021-02-16 finished");
    assertThat(mail.getMessageID()).isEqualTo("<" + Messages.ID + "@exdate>");
    assertThat(parts.getBodyPart(0).isMimeType("text/plain")).isTrue();
    assertThat((String) parts.getBodyPart(0).getContent())
        .contains("\"Société\" <b>", file.toString());
    assertThat(parts.getBodyPart(1).getFileName()).isEqualTo("2021-02-16-exceptions.xlsx");
    assertThat(parts.getBodyPart(1).getInputStream()).hasBinaryContent(Files.readAllBytes(file));
  }

  @Test
  void onlyNamesAWorkbookOverTheLimit() throws Exception {
    Files.write(file, new byte[1_000_001]);

    mail(PLAIN + ", max-attachment-mb: 1")
        .send(Messages.finished("end-of-day", WorkbookAttachment.at(file)), ENVIRONMENT);

    assertThat((String) server.getReceivedMessages()[0].getContent())
        .contains(file.toString(), "too large to attach");
  }

  @Test
  void onlyNamesAWorkbookThatALaterRunReplaced() throws Exception {
    Files.writeString(file, "another result");

    mail(PLAIN).send(message, ENVIRONMENT);

    assertThat((String) server.getReceivedMessages()[0].getContent())
        .contains("changed since this run");
  }

  @Test
  void aJobsNameStaysTextInTheSubject() throws Exception {
    mail(PLAIN).send(Messages.finished("clôture\r\nCc: other@example.org", null), ENVIRONMENT);

    MimeMessage mail = server.getReceivedMessages()[0];
    assertThat(mail.getSubject())
        .isEqualTo("Exdate clôture Cc: other@example.org: 2021-02-16 finished");
    assertThat(mail.getHeader("Cc")).isNull();
  }

  @Test
  void aWrongPasswordIsNotQuoted() {
    assertThatThrownBy(() -> mail(PLAIN).send(message, Map.of("PASSWORD", "wr0ng")))
        .isInstanceOf(UndeliveredException.class)
        .hasMessage("127.0.0.1 refused the user or the password");
  }

  @Test
  void sendsNothingInTheClearUnlessToldTo() {
    assertThatThrownBy(
            () -> mail("user: exdate, password: '${PASSWORD}'").send(message, ENVIRONMENT))
        .isInstanceOf(UndeliveredException.class)
        .hasMessageContaining("STARTTLS");
    assertThat(server.getReceivedMessages()).isEmpty();
  }

  @Test
  void givesUpOnASilentServer() throws IOException {
    try (var silent = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      assertThatThrownBy(
              () -> mail(silent.getLocalPort(), PLAIN + ", timeout: 1s").send(message, ENVIRONMENT))
          .isInstanceOf(UndeliveredException.class)
          .hasMessageContaining("timed out");
    }
  }

  @Test
  void leavesOutAWorkbookThatTheServerFindsTooLarge() throws Exception {
    try (var strict = new StrictSmtpServer("nobody")) {
      mail(strict.port(), "security: none").send(message, ENVIRONMENT);

      assertThat(strict.accepted()).singleElement().asString().contains("too large to attach");
    }
  }

  @Test
  void oneUnknownAddressDoesNotSilenceTheOthers() throws Exception {
    try (var strict = new StrictSmtpServer("risk@")) {
      assertThatThrownBy(
              () ->
                  mail(strict.port(), "security: none")
                      .send(Messages.finished("end-of-day", null), ENVIRONMENT))
          .hasMessage("127.0.0.1 refused risk@example.org")
          .isInstanceOfSatisfying(
              UndeliveredException.class, e -> assertThat(e.reachedSome()).isTrue());
      assertThat(strict.accepted()).hasSize(1);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      to: operations | mail.to: expected one address such as operations@example.org
      to: "a@example.org\\r\\nCc: b@example.org" | mail.to: expected one address such as operations@example.org
      to: [] | mail.to: expected at least one address
      to: a@example.org, user: exdate | mail: give both "user" and "password", or neither
      to: a@example.org, timeout: 0s | mail.timeout: expected a time from 1s to 10m
      to: a@example.org, security: ssl | mail.security: unknown value "ssl"; expected one of starttls, tls, none
      """)
  void wrongSettingsNameTheKey(String keys, String error) {
    assertThatThrownBy(
            () ->
                Messages.channel(
                    "mail: {host: smtp.example.org, from: exdate@example.org, " + keys + "}"))
        .isInstanceOf(WrongUseException.class)
        .hasMessage("job.yml:1: " + error);
  }

  private Channel mail(String keys) {
    return mail(server.getSmtp().getPort(), keys);
  }

  private static Channel mail(int port, String keys) {
    return Messages.channel(
        "mail: {host: 127.0.0.1, port: "
            + port
            + ", from: exdate@example.org, to: [operations@example.org, risk@example.org], "
            + keys
            + "}");
  }
}
