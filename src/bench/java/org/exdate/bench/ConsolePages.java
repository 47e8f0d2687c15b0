package org.exdate.bench;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import java.io.BufferedReader;
import java.io.IOException;
import java.net.CookieManager;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.IntConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Ten people at the console of a home with 250 days, the last four of which have 50,000 exceptions.
 */
final class ConsolePages implements Scenario {
  private static final int USERS = 10;
  private static final int MOST_DAYS = 250;
  private static final int TARGET_MILLIS = 300;
  private static final String PASSWORD = "Password: (\\S+)";

  private final Map<String, Collection<Long>> millis = new ConcurrentSkipListMap<>();

  @Override
  public void run(Lab lab) throws IOException {
    int size = lab.sizeOr(50_000);
    var book = new Book(size, Book.Shape.SPREAD, 1, lab.seed());
    Home home = lab.home("home", book);
    home.writeDay(Book.DAY.minusDays(4), book, new CsvFile());
    LocalDate before = Book.DAY.minusDays(6);
    home.writeDay(before, book, new CsvFile());
    home.writeDay(before.plusDays(1), book, new CsvFile());
    List<LocalDate> earlier =
        Stream.iterate(before.minusDays(1), day -> day.minusDays(1))
            .filter(day -> day.getDayOfWeek().compareTo(DayOfWeek.SATURDAY) < 0)
            .limit(Math.min(MOST_DAYS, Math.max(4, size / 200)) - 4)
            .toList();
    for (LocalDate day : earlier) {
      home.writeDay(day, new Book(200, Book.Shape.SPREAD, 1, lab.seed()), new CsvFile());
    }
    lab.untimed(
        lab.exdate()
            .command(
                "the days",
                Step.NOTHING,
                () -> PlantedBreaks.check(book, home.exceptions(Book.DAY)),
                "run",
                "--home=" + home.folder()));

    var builder =
        new ProcessBuilder(
                lab.exdate().launcher().toString(), "serve", "--port=0", "--home=" + home.folder())
            .redirectErrorStream(true);
    builder.environment().put("EXDATE_OPTS", lab.exdate().jvmOptions());
    long start = System.nanoTime();
    Process console = builder.start();
    ExecutorService people = Executors.newFixedThreadPool(USERS);
    try (BufferedReader output = console.inputReader(UTF_8)) {
      var said = new StringBuilder();
      for (String line; said.indexOf("is at") < 0 && (line = output.readLine()) != null; ) {
        said.append(line).append('\n');
      }
      Lab.say(
          "%d days, %s; it listens after %.1f s",
          earlier.size() + 4, Lab.count(size, "exceptions"), (System.nanoTime() - start) / 1e9);
      var users = new ArrayList<Session>();
      for (int user = 0; user < USERS; user++) {
        users.add(new Session(URI.create(find("is at (\\S+)", said)), find(PASSWORD, said)));
      }
      String list = "/days/" + Book.DAY + "/exceptions";
      if (!users.get(0).get("/api" + list + "?limit=0").startsWith("{\"total\":" + size + ",")) {
        throw new IllegalStateException("the console does not have every exception");
      }
      String one = find("href=\"(" + list + "/\\w+)\"", users.get(0).get(list));
      String notice = find("href=\"(/notices/\\w+)\"", users.get(0).get("/notices"));
      List<String> pages =
          List.of(
              "/",
              "/days",
              "/days/" + earlier.get(0),
              "/days/" + before,
              list,
              list + "?page=" + size / 100,
              list + "?sort=contract&cause=QUANTITY",
              list + "?q=a1000+c",
              one,
              "/notices",
              notice,
              "/files",
              "/close",
              "/api" + list + "?limit=100&offset=" + size / 2,
              "/health");
      // Each is asked for once before anything is warm, as after a restart.
      pages.forEach(page -> time("alone: each page's first view", users.get(0), page));
      time(
          "alone: first list of an older large day",
          users.get(0),
          "/days/" + before.plusDays(1) + "/exceptions");
      browse(users, people, pages, 5, false);
      browse(users, people, pages, requireNonNullElse(lab.rounds(), 20), true);
      // A browser fetches these after their pages. They have a round apart, as they would slow all
      // others.
      List<String> others =
          Pattern.compile("href=\"(" + list + "/\\w+)\"")
              .matcher(users.get(0).get(list))
              .results()
              .map(link -> link.group(1))
              .toList();
      time("alone: a history, first view", users.get(0), others.get(USERS) + "/history");
      time("alone: a history, again", users.get(0), others.get(USERS) + "/history");
      together(
          people,
          user ->
              time(
                  "a history, first view, each of another exception",
                  users.get(user),
                  others.get(user) + "/history"));
      browse(users, people, List.of(notice + "/positions"), 3, true);
      millis.forEach(ConsolePages::print);
      Lab.say(
          "target: every page in %d ms; /health shows what the machine and the clients cost",
          TARGET_MILLIS);
    } finally {
      people.shutdownNow();
      console.destroy();
      console.onExit().join();
    }
  }

  /**
   * Nobody pauses between pages, and each starts at another. One of them saves a note in each
   * round.
   */
  private void browse(
      List<Session> users, ExecutorService people, List<String> pages, int rounds, boolean timed) {

    together(
        people,
        user -> {
          for (int visit = user; visit < user + rounds * pages.size(); visit++) {
            String page = pages.get(visit % pages.size());
            if (timed) {
              time(page, users.get(user), page);
            } else {
              users.get(user).get(page);
            }
            if (user == 0 && page.matches(".*/exceptions/\\w+")) {
              String form = users.get(user).get(page);
              long start = System.nanoTime();
              users.get(user).note(page, form);
              users.get(user).get(page);
              if (timed) {
                record("saving a note, and its page again", start);
              }
            }
          }
        });
  }

  private static void together(ExecutorService people, IntConsumer work) {
    CompletableFuture.allOf(
            IntStream.range(0, USERS)
                .mapToObj(user -> CompletableFuture.runAsync(() -> work.accept(user), people))
                .toArray(CompletableFuture<?>[]::new))
        .join();
  }

  private void time(String name, Session user, String page) {
    long start = System.nanoTime();
    user.get(page);
    record(name, start);
  }

  private void record(String name, long start) {
    millis
        .computeIfAbsent(name, any -> new ConcurrentLinkedQueue<>())
        .add((System.nanoTime() - start) / 1_000_000);
  }

  private static void print(String name, Collection<Long> times) {
    List<Long> sorted = times.stream().sorted().toList();
    Lab.say(
        "%-58s median %4d ms, 95%% %4d ms, slowest %4d ms%s",
        name,
        sorted.get(sorted.size() / 2),
        sorted.get(sorted.size() * 95 / 100),
        sorted.get(sorted.size() - 1),
        sorted.get(sorted.size() * 95 / 100) > TARGET_MILLIS ? "  OVER THE TARGET" : "");
  }

  private static String find(String pattern, CharSequence text) {
    Matcher found = Pattern.compile(pattern).matcher(text);
    if (!found.find()) {
      throw new IllegalStateException("no " + pattern + " in:\n" + text);
    }
    return found.group(1);
  }

  /** One person's session. */
  private static final class Session {
    private final HttpClient client =
        HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .cookieHandler(new CookieManager())
            .build();
    private final URI console;

    Session(URI console, String password) {
      this.console = console;
      post("/login", get("/login"), "username=admin&password=" + password);
    }

    String get(String page) {
      return send(HttpRequest.newBuilder(console.resolve(page)), 200);
    }

    void note(String exception, String page) {
      post(
          exception.replaceFirst("exceptions/.*", "notes"),
          page,
          "text=Seen&id="
              + find("(\\w+)$", exception)
              + "&revision="
              + find("name=\"revision\" value=\"(\\d+)", page));
    }

    private void post(String path, String page, String fields) {
      send(
          HttpRequest.newBuilder(console.resolve(path))
              .header("Content-Type", "application/x-www-form-urlencoded")
              .POST(
                  HttpRequest.BodyPublishers.ofString(
                      fields + "&_csrf=" + find("name=\"_csrf\" value=\"(.+?)\"", page))),
          302);
    }

    private String send(HttpRequest.Builder request, int expected) {
      HttpResponse<String> answer =
          client.sendAsync(request.build(), HttpResponse.BodyHandlers.ofString()).join();
      if (answer.statusCode() != expected) {
        throw new IllegalStateException(
            answer.uri() + " answered " + answer.statusCode() + ":\n" + answer.body());
      }
      return answer.body();
    }
  }
}
