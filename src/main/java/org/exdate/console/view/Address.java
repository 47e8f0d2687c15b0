package org.exdate.console.view;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.servlet.http.HttpServletRequest;
import java.net.URLEncoder;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.springframework.http.HttpHeaders;

/**
 * The address of the page in hand, from which its links are made. Templates call it as {@code
 * here}.
 */
public final class Address {
  private static final String PAGE = "page";

  private final String path;
  private final Map<String, String> query;

  private Address(String path, Map<String, String> query) {
    this.path = path;
    this.query = query;
  }

  static Address of(HttpServletRequest request) {
    var query = new LinkedHashMap<String, String>();
    if (request.getMethod().equals("GET")) {
      request.getParameterMap().forEach((name, values) -> query.put(name, values[0]));
    }
    query.values().removeIf(String::isEmpty);
    return new Address(request.getRequestURI(), query);
  }

  /** The page that a form was sent from, if it is one of the console's. */
  static Optional<String> ofForm(HttpServletRequest request) {
    Matcher own =
        Pattern.compile("https?://[^/]++(/(?!/)[\\w%/?&=+.*~,:@-]*+)")
            .matcher(String.valueOf(request.getHeader(HttpHeaders.REFERER)));
    return own.matches() ? Optional.of(own.group(1)) : Optional.empty();
  }

  /** The view that leads back to the page that a form was sent from. */
  public static String back(HttpServletRequest request, String otherwise) {
    return "redirect:" + ofForm(request).orElse(otherwise);
  }

  /** Empty if it is not given. */
  public String value(String name) {
    return query.getOrDefault(name, "");
  }

  public String path() {
    return path;
  }

  /** The same list from its first page, with one parameter changed. An empty value takes it out. */
  public Address with(String name, Object value) {
    var changed = new LinkedHashMap<>(query);
    changed.remove(PAGE);
    changed.put(name, value.toString());
    changed.values().removeIf(String::isEmpty);
    return new Address(path, changed);
  }

  /** The same parameters on another path. */
  public Address at(String otherPath) {
    return new Address(otherPath, query);
  }

  @Override
  public String toString() {
    var text = new StringJoiner("&", path + "?", "").setEmptyValue(path);
    query.forEach(
        (name, value) ->
            text.add(URLEncoder.encode(name, UTF_8) + "=" + URLEncoder.encode(value, UTF_8)));
    return text.toString();
  }
}
