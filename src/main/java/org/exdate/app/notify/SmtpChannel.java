package org.exdate.app.notify;

import static java.util.Objects.requireNonNullElse;

import jakarta.mail.Address;
import jakarta.mail.AuthenticationFailedException;
import jakarta.mail.MessagingException;
import jakarta.mail.SendFailedException;
import jakarta.mail.Session;
import jakarta.mail.Transport;
import jakarta.mail.internet.InternetAddress;
import jakarta.mail.internet.MimeMessage;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Properties;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.angus.mail.smtp.SMTPAddressFailedException;
import org.eclipse.angus.mail.smtp.SMTPSendFailedException;
import org.exdate.support.yaml.Secret;
import org.exdate.support.yaml.YamlValue;
import org.jspecify.annotations.Nullable;

/** Hands a message to an SMTP server. */
final class SmtpChannel implements Channel {
  static final String NAME = "mail";

  /** SMTP's answer to a message that is too large. */
  private static final int TOO_LARGE = 552;

  private enum Security {
    STARTTLS(587),
    TLS(465),
    NONE(25);

    private final int usualPort;

    Security(int usualPort) {
      this.usualPort = usualPort;
    }

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  private final Set<NotificationType> types;
  private final String host;
  private final int port;
  private final Security security;
  private final Optional<Secret> user;
  private final Optional<Secret> password;
  private final Duration timeout;
  private final long maxAttachmentBytes;
  private final MailComposer composer;

  SmtpChannel(YamlValue yaml) {
    yaml.only(
        "events",
        "host",
        "port",
        "security",
        "user",
        "password",
        "from",
        "to",
        "max-attachment-mb",
        "timeout");
    types = NotificationType.chosen(yaml);
    host = yaml.require("host").text().strip();
    if (!host.matches("[\\w.-]+|[\\p{XDigit}:]+")) {
      throw yaml.require("host").wrong("expected a name such as smtp.example.org");
    }
    security =
        yaml.find("security").map(value -> value.choice(Security.class)).orElse(Security.STARTTLS);
    port = yaml.find("port").map(value -> value.integer(1, 65535)).orElse(security.usualPort);
    user = yaml.find("user").map(Secret::new);
    password = yaml.find("password").map(Secret::new);
    if (user.isPresent() != password.isPresent()) {
      throw yaml.wrong("give both \"user\" and \"password\", or neither");
    }
    timeout = Timeout.of(yaml);
    maxAttachmentBytes =
        yaml.find("max-attachment-mb").map(value -> value.integer(0, 100)).orElse(10) * 1_000_000L;
    composer = new MailComposer(yaml.require("from"), yaml.require("to"));
  }

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public boolean wants(NotificationType type) {
    return types.contains(type);
  }

  @Override
  public void check(Map<String, String> environment) {
    reveal(user, environment);
    reveal(password, environment);
  }

  @Override
  public void send(Message message, Map<String, String> environment) throws UndeliveredException {
    sendTo(
        composer.recipients().stream().map(InternetAddress::getAddress).toList(),
        message,
        environment);
  }

  @Override
  public void sendTo(List<String> recipients, Message message, Map<String, String> environment)
      throws UndeliveredException {
    Address[] to =
        composer.recipients().stream()
            .filter(one -> recipients.contains(one.getAddress()))
            .toArray(Address[]::new);
    if (to.length == 0) {
      return;
    }
    try {
      try {
        transmit(message, to, maxAttachmentBytes, environment);
      } catch (SMTPSendFailedException e) {
        if (e.getReturnCode() != TOO_LARGE) {
          throw e;
        }
        transmit(message, to, 0, environment);
      }
    } catch (AuthenticationFailedException e) {
      throw new UndeliveredException(host + " refused the user or the password");
    } catch (MessagingException | IOException e) {
      throw undelivered(e);
    }
  }

  private void transmit(
      Message message, Address[] to, long attachUpTo, Map<String, String> environment)
      throws MessagingException, IOException {
    MimeMessage mail = composer.write(Session.getInstance(properties()), message, attachUpTo);
    Transport.send(mail, to, reveal(user, environment), reveal(password, environment));
  }

  private UndeliveredException undelivered(Exception failure) {
    if (failure instanceof SendFailedException refusal
        && refusal.getValidSentAddresses() != null
        && refusal.getValidSentAddresses().length > 0) {
      List<String> refused =
          Stream.of(refusal.getInvalidAddresses(), refusal.getValidUnsentAddresses())
              .filter(Objects::nonNull)
              .flatMap(Arrays::stream)
              .map(Object::toString)
              .toList();
      return new UndeliveredException(
          host + " refused " + String.join(", ", refused), true, deferred(refusal));
    }
    Throwable cause = requireNonNullElse(failure.getCause(), failure);
    return new UndeliveredException(
        host
            + ":"
            + port
            + ": "
            + requireNonNullElse(cause.getMessage(), cause.getClass().getSimpleName()).strip());
  }

  /**
   * A reply of the 400s means "not now" (RFC 5321, 4.2.1). Greylisting answers every new sender so.
   */
  private static List<String> deferred(SendFailedException refusal) {
    var deferred = new ArrayList<String>();
    for (Exception next = refusal;
        next instanceof MessagingException failure;
        next = failure.getNextException()) {
      if (failure instanceof SMTPAddressFailedException one && one.getReturnCode() / 100 == 4) {
        deferred.add(one.getAddress().getAddress());
      }
    }
    return deferred;
  }

  private Properties properties() {
    var properties = new Properties();
    Map.of(
            "host",
            host,
            "port",
            port,
            "auth",
            user.isPresent(),
            "ssl.enable",
            security == Security.TLS,
            "ssl.checkserveridentity",
            true,
            "starttls.enable",
            security == Security.STARTTLS,
            "starttls.required",
            security == Security.STARTTLS,
            "sendpartial",
            true)
        .forEach((key, value) -> properties.setProperty("mail.smtp." + key, value.toString()));
    for (String key : List.of("connectiontimeout", "timeout", "writetimeout")) {
      properties.setProperty("mail.smtp." + key, Long.toString(timeout.toMillis()));
    }
    return properties;
  }

  private static @Nullable String reveal(Optional<Secret> secret, Map<String, String> environment) {
    return secret.map(present -> present.reveal(environment)).orElse(null);
  }
}
