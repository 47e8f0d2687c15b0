package org.exdate.app.notify;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** The far end of a webhook, on a free port of the loopback address. */
public final class Receiver implements AutoCloseable {
  public record Post(
      String path, String authorization, String contentType, JsonNode json, int status) {}

  /** In place of a status: the request is read and never answered. */
  static final int SILENCE = 0;

  private final List<Post> posts = new CopyOnWriteArrayList<>();
  private final HttpServer server;
  private volatile int status = 204;

  public Receiver() {
    try {
      server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    server.createContext("/", this::receive);
    server.start();
  }

  public String url() {
    return "http://127.0.0.1:" + server.getAddress().getPort() + "/hook";
  }

  public void answer(int newStatus) {
    status = newStatus;
  }

  public void forget() {
    posts.clear();
  }

  public List<Post> posts() {
    return List.copyOf(posts);
  }

  /** The messages that were accepted, each as "late 2021-02-16". */
  public List<String> news() {
    return posts.stream()
        .filter(post -> post.status() / 100 == 2)
        .map(
            post ->
                (post.json().get("event").asString() + " " + post.json().get("period").asString())
                    .strip())
        .toList();
  }

  public String lastText() {
    return posts.get(posts.size() - 1).json().get("text").asString();
  }

  private void receive(HttpExchange exchange) throws IOException {
    var headers = exchange.getRequestHeaders();
    posts.add(
        new Post(
            exchange.getRequestURI().getPath(),
            headers.getFirst("Authorization"),
            headers.getFirst("Content-Type"),
            JsonMapper.shared().readTree(exchange.getRequestBody().readAllBytes()),
            status));
    if (status != SILENCE) {
      exchange.getResponseHeaders().add("Location", url() + "/moved");
      exchange.sendResponseHeaders(status, -1);
      exchange.close();
    }
  }

  @Override
  public void close() {
    server.stop(0);
  }
}
