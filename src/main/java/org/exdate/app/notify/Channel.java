package org.exdate.app.notify;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.exdate.support.yaml.YamlValue;

/** A way to deliver notifications: e-mail or a webhook. */
public sealed interface Channel permits SmtpChannel, Webhook {
  /** The channels under a job's {@code notify} key. */
  static List<Channel> allIn(YamlValue notify) {
    notify.only(SmtpChannel.NAME, Webhook.NAME);
    return Stream.<Channel>concat(
            notify.find(SmtpChannel.NAME).map(SmtpChannel::new).stream(),
            notify.find(Webhook.NAME).map(Webhook::new).stream())
        .toList();
  }

  /** Its key in the job's file. */
  String name();

  boolean wants(NotificationType type);

  /**
   * Throws {@link org.exdate.support.error.WrongUseException} if a secret is missing or unfit for
   * use.
   */
  void check(Map<String, String> environment);

  /** Makes one try, which ends within the channel's timeout. */
  void send(Message message, Map<String, String> environment) throws UndeliveredException;

  /** Tries again for those whom {@link UndeliveredException#deferred} named. */
  default void sendTo(List<String> recipients, Message message, Map<String, String> environment)
      throws UndeliveredException {
    send(message, environment);
  }
}
