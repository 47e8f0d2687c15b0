package org.exdate.app.notify;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.json.JsonMapper;

class WebhookTest {
  private static final Message MESSAGE =
      Messages.finished("end-of-day", new WorkbookAttachment("/srv/exceptions.xlsx", 1, 1));

  private final Receiver receiver = new Receiver();
  private final Map<String, String> environment =
      Map.of("URL", receiver.url() + "/s3cret", "TOKEN", "t0ken");
  private final Channel webhook =
      Messages.channel("webhook: {url: '${URL}', authorization: 'Bearer ${TOKEN}'}");

  @AfterEach
  void stop() {
    receiver.close();
  }

  @Test
  void postsTheMessageAsJson() throws Exception {
    webhook.send(MESSAGE, environment);

    String json =
        """
        {"id": "00000000-0000-4000-8000-000000000001", "at": "2021-02-16T23:30:00Z",
         "job": "end-of-day", "event": "finished", "period": "2021-02-16",
         "text": "2021-02-16 finished\\n\\"Société\\" <b>",
         "totals": {"broker_rows": 12, "clearing_rows": 11, "rejected_rows": 0, "adjusted_rows": 4,
                    "matched": 9, "exceptions": 3, "digest": "abc"},
         "workbook": "/srv/exceptions.xlsx"}
        """;
    assertThat(receiver.posts())
        .containsExactly(
            new Receiver.Post(
                "/hook/s3cret",
                "Bearer t0ken",
                "application/json",
                JsonMapper.shared().readTree(json),
                204));
  }

  @Test
  void teamsGetsACardWhoseTextIsNoMarkdown() throws Exception {
    Messages.channel("webhook: {url: '${URL}', format: teams}").send(MESSAGE, environment);

    String json =
        """
  {"type": "message", "attachments": [{
    "contentType": "application/vnd.microsoft.card.adaptive", "contentUrl": null,
    "content": {"$schema": "http://adaptivecards.io/schemas/adaptive-card.json", "type": "AdaptiveCard", "version": "1.2", "body": [
      {"type": "RichTextBlock", "inlines": [{"type": "TextRun", "text": "Exdate end-of-day: 2021-02-16 finished", "weight": "Bolder"}]},
      {"type": "RichTextBlock", "inlines": [{"type": "TextRun", "text": "\\"Société\\" <b>"}]},
      {"type": "RichTextBlock", "inlines": [{"type": "TextRun", "text": "The workbook is /srv/exceptions.xlsx"}]}]}}]}
  """;
    assertThat(receiver.posts())
        .containsExactly(
            new Receiver.Post(
                "/hook/s3cret", null, "application/json", JsonMapper.shared().readTree(json), 204));
  }

  @ParameterizedTest
  @ValueSource(ints = {307, 403, 503})
  void anyOtherAnswerFailsAndNoRedirectIsFollowed(int status) {
    receiver.answer(status);

    assertThatThrownBy(() -> webhook.send(MESSAGE, environment))
        .isInstanceOf(UndeliveredException.class)
        .hasMessage("the server answered with status " + status);
    assertThat(receiver.posts()).hasSize(1);
  }

  @Test
  void givesUpOnASilentServer() {
    receiver.answer(Receiver.SILENCE);

    assertThatThrownBy(
            () ->
                Messages.channel("webhook: {url: '${URL}', timeout: 1s}")
                    .send(MESSAGE, environment))
        .hasMessage("no answer within 1s");
  }

  @Test
  void refusesUnfitSecretsWithoutQuotingThem() {
    assertThatThrownBy(() -> webhook.check(Map.of("URL", "s3cret token", "TOKEN", "t0ken")))
        .hasMessage(
            "job.yml:1: webhook.url: expected an address such as https://hooks.example.org/exdate");
    assertThatThrownBy(
            () -> webhook.check(Map.of("URL", receiver.url(), "TOKEN", "t0ken\r\nX-Other: 1")))
        .hasMessage("job.yml:1: webhook.authorization: expected one line of plain text");
  }

  @Test
  void wantsEveryEventUnlessToldWhich() {
    Channel choosy = Messages.channel("webhook: {url: '${URL}', events: [failed, late]}");

    assertThat(NotificationType.values()).allMatch(webhook::wants);
    assertThat(Stream.of(NotificationType.values()).filter(choosy::wants))
        .containsExactly(NotificationType.FAILED, NotificationType.LATE);
  }
}
