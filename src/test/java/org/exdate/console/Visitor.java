package org.exdate.console;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.CookieManager;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpHeaders;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jsoup.Connection;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.FormElement;

/**
 * Someone at the console over plain HTTP, who keeps cookies and fills in its forms as a browser
 * would.
 */
final class Visitor {
  static final String PASSWORD = "a long password";

  private final HttpClient client =
      HttpClient.newBuilder().cookieHandler(new CookieManager()).build();
  private final URI console;
  private String csrf = "";

  record Answer(int status, String path, String body, HttpHeaders headers) {
    Document page() {
      return Jsoup.parse(body);
    }

    String text() {
      return page().text();
    }

    String location() {
      return headers.firstValue("Location").orElse("").replaceFirst("^https?://[^/]+", "");
    }

    String link(String words) {
      return page().select("main a").stream()
          .filter(link -> link.text().equals(words))
          .findFirst()
          .orElseThrow()
          .attr("href");
    }
  }

  Visitor(URI console) {
    this.console = console;
  }

  Visitor as(String name) {
    assertThat(signIn(name, PASSWORD).location()).isEqualTo("/");
    open("/account");
    return this;
  }

  Answer signIn(String name, String password) {
    open("/login");
    return post("/login", "username", name, "password", password);
  }

  Answer get(String path, String... headers) {
    HttpRequest.Builder request = HttpRequest.newBuilder(console.resolve(path));
    return send(headers.length == 0 ? request : request.headers(headers));
  }

  /** Follows redirects to a page, which must be there. */
  Answer open(String path) {
    Answer answer = follow(get(path));
    assertThat(answer.status).as("%s: %s", path, answer.text()).isEqualTo(200);
    return answer;
  }

  Answer follow(Answer answer) {
    return answer.status == 302 ? open(answer.location()) : answer;
  }

  /** With the session's CSRF token, and no page to go back to. */
  Answer post(String path, String... fields) {
    return send(form(path, Stream.concat(Stream.of("_csrf", csrf), Stream.of(fields)).toList()));
  }

  Answer postWithoutToken(String path, String... headers) {
    HttpRequest.Builder request = form(path, List.of("text", "forged"));
    return send(headers.length == 0 ? request : request.headers(headers));
  }

  /**
   * Presses a button of a page that was opened before, with these fields changed, and follows on.
   */
  Answer press(Answer page, String button, String... changed) {
    Element pressed =
        page.page().select("main button").stream()
            .filter(one -> one.text().equals(button))
            .findFirst()
            .orElseThrow();
    var form = (FormElement) pressed.closest("form");
    var fields = new ArrayList<>(List.of(changed));
    for (Connection.KeyVal field : form.formData()) {
      if (!List.of(changed).contains(field.key())
          && form.select("button[name='" + field.key() + "']").isEmpty()) {
        fields.addAll(List.of(field.key(), field.value()));
      }
    }
    if (pressed.hasAttr("name")) {
      fields.addAll(List.of(pressed.attr("name"), pressed.val()));
    }
    return follow(
        send(
            form(
                    pressed.hasAttr("formaction")
                        ? pressed.attr("formaction")
                        : form.attr("action"),
                    fields)
                .header("Referer", console.resolve(page.path).toString())));
  }

  Answer upload(String role, String day, String name, String content) {
    var body = new StringBuilder();
    Map.of("_csrf", csrf, "role", role, "date", day)
        .forEach(
            (field, value) ->
                body.append(
                    "--cut\r\nContent-Disposition: form-data; name=\""
                        + field
                        + "\"\r\n\r\n"
                        + value
                        + "\r\n"));
    body.append(
        "--cut\r\nContent-Disposition: form-data; name=\"file\"; filename=\""
            + name
            + "\"\r\n\r\n"
            + content
            + "\r\n--cut--\r\n");
    return follow(
        send(
            HttpRequest.newBuilder(console.resolve("/uploads"))
                .header("Content-Type", "multipart/form-data; boundary=cut")
                .POST(HttpRequest.BodyPublishers.ofString(body.toString()))));
  }

  /** The progress page, once the work has ended. */
  Answer finished() throws InterruptedException {
    Answer progress = open("/progress");
    for (int tries = 0; progress.text().contains("Under way") && tries < 1800; tries++) {
      Thread.sleep(100);
      progress = open("/progress");
    }
    return progress;
  }

  private HttpRequest.Builder form(String path, List<String> fields) {
    String body =
        IntStream.range(0, fields.size() / 2)
            .mapToObj(
                pair ->
                    fields.get(2 * pair) + "=" + URLEncoder.encode(fields.get(2 * pair + 1), UTF_8))
            .collect(Collectors.joining("&"));
    return HttpRequest.newBuilder(console.resolve(path))
        .header("Content-Type", "application/x-www-form-urlencoded")
        .POST(HttpRequest.BodyPublishers.ofString(body));
  }

  private Answer send(HttpRequest.Builder request) {
    try {
      HttpResponse<String> response =
          client.send(request.build(), HttpResponse.BodyHandlers.ofString());
      Matcher token = Pattern.compile("name=\"_csrf\" value=\"(.+?)\"").matcher(response.body());
      csrf = token.find() ? token.group(1) : csrf;
      assertThat(response.body()).doesNotContain("\tat ", "java.lang.");
      return new Answer(
          response.statusCode(), response.uri().toString(), response.body(), response.headers());
    } catch (IOException | InterruptedException e) {
      throw new IllegalStateException(e);
    }
  }
}
