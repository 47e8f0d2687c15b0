package org.exdate.store.home;

import com.zaxxer.hikari.HikariConfig;
import com.zaxxer.hikari.HikariDataSource;
import java.io.IOException;
import java.net.UnknownHostException;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.util.Properties;
import org.exdate.support.error.CannotFinishException;
import org.exdate.support.error.SystemFailureException;

/** The PostgreSQL database that the settings name. */
public final class PostgresServer {
  private static final int MOST_CONNECTIONS = 8;
  private static final Duration TO_CONNECT = Duration.ofSeconds(20);
  private static final Duration TO_ANSWER = Duration.ofMinutes(10);

  private final String url;
  private final Properties properties = new Properties();

  public PostgresServer(DatabaseSettings settings) {
    DatabaseSettings.Address address = settings.address(System.getenv());
    properties.put("ApplicationName", "exdate");
    properties.put("loginTimeout", Long.toString(TO_CONNECT.toSeconds()));
    properties.put("socketTimeout", Long.toString(TO_ANSWER.toSeconds()));
    properties.put("tcpKeepAlive", "true");
    properties.put("reWriteBatchedInserts", "true");
    properties.putAll(address.properties());
    url = address.url();
  }

  /** For messages: it holds no password. */
  public String name() {
    return url;
  }

  /** A connection of the caller's own, to a database that can hold a home. */
  Connection connect() {
    try {
      Connection connection = DriverManager.getConnection(url, properties);
      try {
        checkFit(connection);
        return connection;
      } catch (SQLException | RuntimeException e) {
        connection.close();
        throw e;
      }
    } catch (SQLException e) {
      throw unreachable(e);
    }
  }

  private void checkFit(Connection connection) throws SQLException {
    try (Statement statement = connection.createStatement();
        ResultSet row =
            statement.executeQuery("select current_setting('server_encoding'), current_schema()")) {
      row.next();
      if (!row.getString(1).equals("UTF8")) {
        throw new CannotFinishException(
            url
                + " has the encoding "
                + row.getString(1)
                + ", which cannot hold every name; use a database created with encoding UTF8");
      }
      if (row.getString(2) == null) {
        throw new CannotFinishException(
            url + " has no schema that this user may use; create the one that database.url names");
      }
    }
  }

  /** Says at once if the database cannot be reached, where a pool would keep trying. */
  public HikariDataSource pool() {
    try {
      connect().close();
    } catch (SQLException e) {
      throw unreachable(e);
    }
    var config = new HikariConfig();
    config.setJdbcUrl(url);
    config.setDataSourceProperties(properties);
    config.setPoolName("exdate");
    config.setMaximumPoolSize(MOST_CONNECTIONS);
    config.setMinimumIdle(0);
    config.setInitializationFailTimeout(-1);
    config.setConnectionTimeout(TO_CONNECT.toMillis());
    return new HikariDataSource(config);
  }

  SystemFailureException unreachable(SQLException failure) {
    String reason =
        failure.getCause() instanceof UnknownHostException
            ? "no such host"
            : failure.getCause() instanceof IOException network
                ? network.getMessage()
                : failure.getMessage();
    return new SystemFailureException(
        "cannot connect to the database "
            + url
            + ": "
            + String.valueOf(reason).lines().findFirst().orElse("").replaceFirst("\\.$", "")
            + "; check that PostgreSQL is running, and \"database\" in config/exdate.yml",
        failure);
  }
}
