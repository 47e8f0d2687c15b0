package org.exdate.app.notify;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.exdate.support.yaml.Secret;
import org.exdate.support.yaml.YamlValue;

/** Posts a message as JSON. The address often holds a token, so no error repeats it. */
final class Webhook implements Channel {
  static final String NAME = "webhook";

  private final YamlValue settings;
  private final Set<NotificationType> types;
  private final Secret url;
  private final WebhookPayload payload;
  private final Optional<Secret> authorization;
  private final Duration timeout;

  Webhook(YamlValue yaml) {
    settings = yaml.only("events", "url", "format", "authorization", "timeout");
    payload =
        yaml.find("format")
            .map(value -> value.choice(WebhookPayload.class))
            .orElse(WebhookPayload.JSON);
    types = NotificationType.chosen(yaml);
    url = new Secret(yaml.require("url"));
    authorization = yaml.find("authorization").map(Secret::new);
    timeout = Timeout.of(yaml);
    if (!yaml.require("url").text().contains("${")) {
      address(Map.of());
    }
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
    request(environment);
  }

  @Override
  public void send(Message message, Map<String, String> environment) throws UndeliveredException {
    int status =
        post(
            request(environment)
                .POST(HttpRequest.BodyPublishers.ofString(payload.of(message), UTF_8))
                .build());
    if (status / 100 != 2) {
      throw new UndeliveredException("the server answered with status " + status);
    }
  }

  /** A request's own timeout ends with the headers of the answer, so this waits for the whole. */
  private int post(HttpRequest request) throws UndeliveredException {
    var answer = Client.SHARED.sendAsync(request, HttpResponse.BodyHandlers.discarding());
    try {
      return answer.get(timeout.toMillis(), TimeUnit.MILLISECONDS).statusCode();
    } catch (TimeoutException e) {
      throw new UndeliveredException("no answer within " + timeout.toSeconds() + "s");
    } catch (ExecutionException e) {
      throw new UndeliveredException(
          "cannot reach the server ("
              + requireNonNullElse(e.getCause(), e).getClass().getSimpleName()
              + ")");
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new UndeliveredException("interrupted");
    } finally {
      answer.cancel(true);
    }
  }

  private HttpRequest.Builder request(Map<String, String> environment) {
    var request =
        HttpRequest.newBuilder(address(environment))
            .header("Content-Type", "application/json")
            .header("User-Agent", "Exdate");
    try {
      authorization.ifPresent(
          secret -> request.header("Authorization", secret.reveal(environment).strip()));
    } catch (IllegalArgumentException e) {
      throw settings.require("authorization").wrong("expected one line of plain text");
    }
    return request;
  }

  private URI address(Map<String, String> environment) {
    try {
      URI address = URI.create(url.reveal(environment).strip());
      HttpRequest.newBuilder(address);
      return address;
    } catch (IllegalArgumentException e) {
      throw settings
          .require("url")
          .wrong("expected an address such as https://hooks.example.org/exdate");
    }
  }

  /** Made on first use. It follows no redirect, which would hand the token to another server. */
  private static final class Client {
    static final HttpClient SHARED =
        HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .followRedirects(HttpClient.Redirect.NEVER)
            .build();
  }
}
