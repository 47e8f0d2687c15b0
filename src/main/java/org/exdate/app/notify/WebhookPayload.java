package org.exdate.app.notify;

import java.util.Locale;
import org.exdate.domain.result.Totals;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/** What a webhook posts. */
enum WebhookPayload {
  /** Exdate's own fields. Its {@code text} is what Slack and Mattermost show. */
  JSON {
    @Override
    String of(Message message) {
      ObjectNode json =
          JsonMapper.shared()
              .createObjectNode()
              .put("id", message.id().toString())
              .put("at", message.at().toString())
              .put("job", message.job())
              .put("event", message.event().toString())
              .put("period", message.period())
              .put("text", message.text());
      Totals totals = message.totals();
      if (totals != null) {
        json.putObject("totals")
            .put("broker_rows", totals.brokerRows())
            .put("clearing_rows", totals.clearingRows())
            .put("rejected_rows", totals.rejectedRows())
            .put("adjusted_rows", totals.adjustedRows())
            .put("matched", totals.matched())
            .put("exceptions", totals.exceptions())
            .put("digest", totals.digest());
      }
      WorkbookAttachment workbook = message.workbook();
      if (workbook != null) {
        json.put("workbook", workbook.path());
      }
      return json.toString();
    }
  },

  /** A message with one Adaptive Card, as a webhook of Microsoft Teams takes it. */
  TEAMS {
    @Override
    String of(Message message) {
      ObjectNode json = JsonMapper.shared().createObjectNode().put("type", "message");
      ArrayNode body =
          json.putArray("attachments")
              .addObject()
              .put("contentType", "application/vnd.microsoft.card.adaptive")
              .putNull("contentUrl")
              .putObject("content")
              .put("$schema", "http://adaptivecards.io/schemas/adaptive-card.json")
              .put("type", "AdaptiveCard")
              .put("version", "1.2")
              .putArray("body");
      paragraph(body, "Exdate " + message.job() + ": " + message.headline())
          .put("weight", "Bolder");
      message.detail().lines().limit(MOST_LINES).forEach(line -> paragraph(body, line));
      WorkbookAttachment workbook = message.workbook();
      if (workbook != null) {
        paragraph(body, "The workbook is " + workbook.path());
      }
      return json.toString();
    }
  };

  /** With the next, it keeps a card under the 28 KB that Teams accepts. */
  private static final int MOST_LINES = 12;

  private static final int LONGEST_LINE = 600;

  abstract String of(Message message);

  /** A TextRun, since a TextBlock would take a file's name for Markdown. */
  private static ObjectNode paragraph(ArrayNode body, String text) {
    return body.addObject()
        .put("type", "RichTextBlock")
        .putArray("inlines")
        .addObject()
        .put("type", "TextRun")
        .put("text", text.length() > LONGEST_LINE ? text.substring(0, LONGEST_LINE) + "..." : text);
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
