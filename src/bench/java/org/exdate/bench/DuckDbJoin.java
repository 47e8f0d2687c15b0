package org.exdate.bench;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The peer: what an engineer would write in place of Exdate. All cores, and no memory limit. */
public final class DuckDbJoin {
  private static final String QUERY =
      """
      COPY (
        WITH renamed(old, new) AS (VALUES %1$s),
        broker AS (
          SELECT account, coalesce(new, symbol) AS symbol, expiry, put_call, strike%6$s,
                 sum(quantity) AS quantity
          FROM read_csv(%2$s, %5$s) LEFT JOIN renamed ON symbol = old
          GROUP BY ALL),
        clearing AS (
          SELECT account, symbol, expiry, put_call, strike%6$s, sum(quantity) AS quantity
          FROM read_csv(%3$s, %5$s)
          GROUP BY ALL)
        SELECT account, symbol, expiry, put_call, strike%6$s,
               coalesce(broker.quantity, 0) - coalesce(clearing.quantity, 0) AS difference
        FROM broker FULL OUTER JOIN clearing USING (account, symbol, expiry, put_call, strike%6$s)
        WHERE difference <> 0
      ) TO %4$s (HEADER)
      """;

  /** The peer is told the types, so it spends no time guessing them. */
  private static final String LAYOUT =
      """
      header = true, auto_detect = false, columns = {account: 'VARCHAR', symbol: 'VARCHAR',
      expiry: 'DATE', put_call: 'VARCHAR', strike: 'DECIMAL(12,3)', quantity: 'BIGINT'%s}\
      """;

  private DuckDbJoin() {}

  /** Runs the one statement that it is given. */
  public static void main(String[] arguments) throws SQLException {
    try (Connection connection = DriverManager.getConnection("jdbc:duckdb:");
        Statement statement = connection.createStatement()) {
      statement.execute(arguments[0]);
    }
  }

  static Contender on(Home home, Book book, boolean statesMarkets) {
    Path differences = home.folder().resolveSibling("differences.csv");
    String query =
        QUERY.formatted(
            Book.touchedRoots().stream()
                .map(root -> "('" + root + "', '" + root + "1')")
                .collect(Collectors.joining(", ")),
            literal(home.broker(Book.DAY)),
            literal(home.clearing(Book.DAY, new CsvFile())),
            literal(differences),
            LAYOUT.formatted(
                statesMarkets
                    ? ", market: 'VARCHAR', currency: 'VARCHAR', multiplier: 'DECIMAL(12,4)'"
                    : ""),
            statesMarkets ? ", market, currency, multiplier" : "");
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    return new Contender(
        "DuckDB, the join alone",
        List.of(java, "-cp", classPath(), DuckDbJoin.class.getName(), query),
        Map.of(),
        () -> Files.deleteIfExists(differences),
        () -> PlantedBreaks.check(book, differences));
  }

  /** Only this class and the driver, so that the peer opens no jar that it has no use for. */
  private static String classPath() {
    return Stream.of(System.getProperty("java.class.path").split(File.pathSeparator, -1))
        .filter(entry -> !entry.endsWith(".jar") || entry.contains("duckdb_jdbc"))
        .collect(Collectors.joining(File.pathSeparator));
  }

  private static String literal(Path file) {
    return "'" + file.toString().replace("'", "''") + "'";
  }
}
