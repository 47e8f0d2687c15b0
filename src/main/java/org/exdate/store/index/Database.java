package org.exdate.store.index;

import static java.util.Objects.requireNonNull;

import com.zaxxer.hikari.HikariDataSource;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import javax.sql.DataSource;
import org.exdate.store.archive.Archive;
import org.exdate.store.home.DatabaseSettings;
import org.exdate.store.home.PostgresServer;
import org.exdate.support.error.SystemFailureException;
import org.exdate.support.error.WrongUseException;
import org.exdate.support.io.Home;
import org.h2.jdbcx.JdbcConnectionPool;
import org.springframework.core.NestedRuntimeException;
import org.springframework.jdbc.core.JdbcTemplate;

/** Connections to a home's database: the embedded H2, or PostgreSQL if the settings name one. */
public final class Database implements Closeable {
  private static final String FILE = "exdate.mv.db";
  private static final int MOST_CONNECTIONS = 256;

  private final DataSource connections;
  private final Runnable closer;
  private final String name;
  private final boolean embedded;

  private Database(DataSource connections, Runnable closer, String name, boolean embedded) {
    this.connections = connections;
    this.closer = closer;
    this.name = name;
    this.embedded = embedded;
  }

  public static Database open(Home home, Optional<DatabaseSettings> server) throws IOException {
    return server.isPresent() ? onServer(home, server.get()) : embedded(embeddedFile(home));
  }

  static Path embeddedFile(Home home) {
    return home.data().resolve(FILE);
  }

  /** Needs no lock, so that a worker can use it. It refuses another home's database. */
  public static Database onServer(Home home, DatabaseSettings settings) throws IOException {
    var server = new PostgresServer(settings);
    HikariDataSource pool = server.pool();
    var database = new Database(EscapingDataSource.over(pool), pool::close, server.name(), false);
    return database.prepared(() -> SchemaOwnerCheck.check(database, new Archive(home)));
  }

  /** The file's name ends in ".mv.db". */
  static Database embedded(Path file) {
    if (file.toString().contains(";")) {
      throw new WrongUseException(
          "the embedded database cannot live in a folder with \";\" in its path: "
              + file.getParent());
    }
    // H2 may lose its last half second of commits in a crash. That is safe here, as it catches up
    // from the journal.
    // It must not compact the file: in 2.5.252 that can drop the newest chunk soon after opening,
    // and
    // the next write then fails. It still reuses the chunks that hold nothing.
    String url =
        "jdbc:h2:file:"
            + file.toString().replaceFirst("\\.mv\\.db$", "")
            + ";TRACE_LEVEL_FILE=0;DB_CLOSE_ON_EXIT=FALSE;QUERY_CACHE_SIZE=64"
            + ";AUTO_COMPACT_FILL_RATE=0;MAX_COMPACT_TIME=0";
    JdbcConnectionPool pool = JdbcConnectionPool.create(url, "sa", "");
    pool.setMaxConnections(MOST_CONNECTIONS);
    return new Database(pool, pool::dispose, "data/" + FILE, true);
  }

  private interface Preparation {
    void perform() throws IOException;
  }

  private Database prepared(Preparation preparation) throws IOException {
    try {
      preparation.perform();
      return this;
    } catch (NestedRuntimeException e) {
      close();
      throw cannotUse(e.getMostSpecificCause());
    } catch (IOException | RuntimeException e) {
      close();
      throw e;
    }
  }

  /** In the server's own words, which name the right or the object that is in the way. */
  public SystemFailureException cannotUse(Throwable failure) {
    return new SystemFailureException(
        "cannot use the database "
            + name
            + ": "
            + String.valueOf(failure.getMessage()).strip().replaceAll("\\s*\\R\\s*", "; "),
        failure);
  }

  public DataSource dataSource() {
    return connections;
  }

  public boolean isEmbedded() {
    return embedded;
  }

  /** A server's schema, named alike on every host, by whatever address each reaches it. */
  public String identity() {
    return requireNonNull(
        new JdbcTemplate(connections)
            .queryForObject(
                "select left(current_database(), 40) || '.' || left(encode(sha256(convert_to("
                    + "concat_ws('/', system_identifier, current_database(), current_schema()),"
                    + " 'UTF8')), 'hex'), 16) from pg_control_system()",
                String.class));
  }

  /** For messages: it holds no password. */
  public String name() {
    return name;
  }

  @Override
  public void close() {
    closer.run();
  }
}
