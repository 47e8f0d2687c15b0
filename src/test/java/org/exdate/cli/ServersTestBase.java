package org.exdate.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.Objects.requireNonNullElse;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.UUID;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.datasource.DriverManagerDataSource;

/** Gives each test a home and a database of its own on a real PostgreSQL. */
@Tag("scale-out")
abstract class ServersTestBase {
  static final String DAY = "2021-03-01";
  static final URI POSTGRES = URI.create("//" + setting("POSTGRES", "127.0.0.1:5432"));
  static final String USER = setting("POSTGRES_USER", "postgres");

  /** A server that trusts its clients ignores it, and the tests still look for it in the files. */
  static final String PASSWORD = setting("POSTGRES_PASSWORD", "s3cret-of-the-database");

  /** Where a run can be held: its trigger waits while the test holds this advisory lock. */
  private static final int GATE = 7;

  final String database = "exdate_test_" + UUID.randomUUID().toString().replace("-", "");
  final JdbcTemplate sql = new JdbcTemplate(source(database));
  private final Deque<AutoCloseable> toClose = new ArrayDeque<>();
  @TempDir Path outside;
  TestHome home;

  static String setting(String name, String otherwise) {
    return requireNonNullElse(System.getenv("EXDATE_TEST_" + name), otherwise);
  }

  private static DriverManagerDataSource source(String name) {
    return new DriverManagerDataSource("jdbc:postgresql:" + POSTGRES + "/" + name, USER, PASSWORD);
  }

  static JdbcTemplate server() {
    return new JdbcTemplate(source("postgres"));
  }

  @BeforeEach
  void makeDatabase() {
    server().execute("create database " + database + " template template0 encoding 'UTF8'");
    atTheEnd(() -> server().execute("drop database " + database + " with (force)"));
    home = new TestHome(outside.resolve("home"));
  }

  @AfterEach
  void closeAll() throws Exception {
    if (!toClose.isEmpty()) {
      try {
        toClose.pop().close();
      } finally {
        closeAll();
      }
    }
  }

  <T extends AutoCloseable> T kept(T resource) {
    atTheEnd(resource);
    return resource;
  }

  void atTheEnd(AutoCloseable tidying) {
    toClose.push(tidying);
  }

  String databaseSettings() {
    return databaseSettings(POSTGRES.getAuthority(), "");
  }

  String databaseSettings(String address, String options) {
    return "database: {url: 'jdbc:postgresql://%s/%s%s', user: '%s', password: '%s'}\n"
        .formatted(address, database, options, USER, PASSWORD);
  }

  Launched launch(TestHome in, String... arguments) throws IOException {
    return kept(new Launched(in, outside, arguments));
  }

  long count(String from) {
    return sql.queryForObject("select count(*) from " + from, Long.class);
  }

  /**
   * Stops whoever saves a step that meets the condition on its {@code new} row, until the returned
   * connection is closed. The job repository must exist.
   */
  Connection gate(String condition) throws SQLException {
    Connection holder = kept(source(database).getConnection());
    try (Statement statement = holder.createStatement()) {
      statement.execute(
          """
          create function gate() returns trigger language plpgsql as
            'begin perform pg_advisory_xact_lock_shared(%d); return new; end';
          create trigger gate before update on batch_step_execution
            for each row when (%s) execute function gate();
          select pg_advisory_lock(%d)
          """
              .formatted(GATE, condition, GATE));
    }
    return holder;
  }

  boolean someoneIsAtTheGate() {
    return count(advisoryLocks() + " and not granted") > 0;
  }

  String advisoryLocks() {
    return "pg_locks where locktype = 'advisory' and database ="
        + " (select oid from pg_database where datname = current_database())";
  }

  /** In the log, the archive or the output. */
  void assertNowhere(String secret) throws IOException {
    for (String file : RecordedHome.hashes(home.path("")).keySet()) {
      if (!file.startsWith("config")) {
        assertThat(Files.readString(home.path(file), ISO_8859_1)).as(file).doesNotContain(secret);
      }
    }
  }
}
