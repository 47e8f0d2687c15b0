package org.exdate.bench;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.locks.LockSupport;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.datasource.DriverManagerDataSource;

/**
 * One book embedded, and through 1 and 2 workers of one thread each. The workers are running before
 * the clock starts, and their CPU time and memory are not in the figures. It needs the servers of
 * docs/scale-out.md.
 */
final class Workers implements Scenario {
  private static final String SERVER =
      "jdbc:postgresql://" + setting("POSTGRES", "127.0.0.1:5432") + "/";
  private static final String USER = setting("POSTGRES_USER", "postgres");
  private static final String PASSWORD = setting("POSTGRES_PASSWORD", "");
  private static final String AMQP = setting("AMQP", "amqp://guest:guest@127.0.0.1:5672");

  private final List<Process> workers = new ArrayList<>();
  private final List<String> databases = new ArrayList<>();

  @Override
  public void run(Lab lab) throws IOException {
    int size = lab.sizeOr(10_000_000);
    Book book = lab.book(size);
    Home embedded = lab.home("embedded", book);
    Lab.say("%s", Lab.count(size, "a side"));
    try {
      lab.race(
          3,
          lab.exdate().firstRun("embedded", embedded, book),
          distributed(lab, embedded, book, 1),
          distributed(lab, embedded, book, 2));
    } finally {
      workers.forEach(worker -> worker.destroyForcibly().onExit().join());
      databases.forEach(name -> sql("postgres", "drop database " + name + " with (force)"));
    }
  }

  private Contender distributed(Lab lab, Home original, Book book, int count) throws IOException {
    String database = "exdate_bench_" + UUID.randomUUID().toString().replace("-", "");
    sql("postgres", "create database " + database + " template template0 encoding 'UTF8'");
    databases.add(database);
    var home = new Home(lab.folder().resolve("workers-" + count));
    Files.writeString(
        Files.createDirectories(home.folder().resolve("config")).resolve("exdate.yml"),
        "database: {url: '%s', user: '%s', password: '%s'}%nworkers: {amqp: '%s'}%n"
            .formatted(SERVER + database, USER, PASSWORD, AMQP));
    Files.createSymbolicLink(home.folder().resolve("input"), original.folder().resolve("input"));
    for (int worker = 0; worker < count; worker++) {
      startWorker(lab, home);
    }
    return lab.exdate()
        .command(
            count + (count == 1 ? " worker" : " workers"),
            () -> {
              home.forget();
              sql(database, "drop schema public cascade; create schema public");
            },
            () -> PlantedBreaks.check(book, home.exceptions(Book.DAY)),
            "run",
            "--distributed",
            "--date=" + Book.DAY,
            "--home=" + home.folder());
  }

  private void startWorker(Lab lab, Home home) throws IOException {
    Path printed = lab.folder().resolve("worker-" + workers.size() + ".txt");
    var builder =
        new ProcessBuilder(
                lab.exdate().launcher().toString(),
                "worker",
                "--threads=1",
                "--home=" + home.folder())
            .redirectErrorStream(true)
            .redirectOutput(printed.toFile());
    builder.environment().put("EXDATE_OPTS", lab.exdate().jvmOptions());
    Process worker = builder.start();
    workers.add(worker);
    while (!Files.readString(printed).contains("Worker ready")) {
      if (!worker.isAlive()) {
        throw new IllegalStateException("A worker did not start:\n" + Files.readString(printed));
      }
      LockSupport.parkNanos(Duration.ofMillis(100).toNanos());
    }
  }

  private static void sql(String database, String statement) {
    new JdbcTemplate(new DriverManagerDataSource(SERVER + database, USER, PASSWORD))
        .execute(statement);
  }

  private static String setting(String name, String otherwise) {
    return requireNonNullElse(System.getenv("EXDATE_TEST_" + name), otherwise);
  }
}
