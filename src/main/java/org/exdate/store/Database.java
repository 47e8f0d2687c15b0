package org.exdate.store;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import javax.sql.DataSource;
import org.exdate.problem.WrongUseException;
import org.exdate.settings.Home;
import org.exdate.settings.Settings;
import org.h2.jdbcx.JdbcConnectionPool;

/** Connections to a home's database. */
public final class Database implements Closeable {
  private static final String FILE = "exdate.mv.db";
  private static final int MOST_CONNECTIONS = 256;

  private final JdbcConnectionPool pool;
  private final String name;

  private Database(JdbcConnectionPool pool, String name) {
    this.pool = pool;
    this.name = name;
  }

  static Database open(Home home, Settings settings) {
    if (settings.database().isPresent()) {
      throw new WrongUseException(
          Settings.NAME + ": database: this build has only the embedded database");
    }
    if (home.data().toString().contains(";")) {
      throw new WrongUseException(
          "the embedded database cannot live in a folder with \";\" in its path: " + home.root());
    }
    // H2 may lose its last half second of commits in a crash. That is safe here, as it catches up
    // from the journal.
    String url =
        "jdbc:h2:file:"
            + home.data().resolve("exdate")
            + ";TRACE_LEVEL_FILE=0;DB_CLOSE_ON_EXIT=FALSE;MAX_COMPACT_TIME=20;QUERY_CACHE_SIZE=64";
    JdbcConnectionPool pool = JdbcConnectionPool.create(url, "sa", "");
    pool.setMaxConnections(MOST_CONNECTIONS);
    return new Database(pool, "data/" + FILE);
  }

  /**
   * Opens an empty database in the place of the home's. The embedded one's file is kept beside it.
   */
  static Database openEmpty(Home home, Settings settings) throws IOException {
    Path file = home.data().resolve(FILE);
    if (Files.exists(file)) {
      Files.move(
          file, file.resolveSibling(FILE + ".replaced"), StandardCopyOption.REPLACE_EXISTING);
    }
    return open(home, settings);
  }

  public DataSource dataSource() {
    return pool;
  }

  /** As Spring Batch names it. */
  public String product() {
    return "H2";
  }

  /** For messages: it holds no password. */
  String name() {
    return name;
  }

  @Override
  public void close() {
    pool.dispose();
  }
}
