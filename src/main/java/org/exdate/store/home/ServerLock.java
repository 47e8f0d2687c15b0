package org.exdate.store.home;

import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.logging.Level;
import java.util.logging.Logger;

/**
 * A PostgreSQL advisory lock on the home's schema, for hosts whose shared folder does not carry
 * file locks. It lives as long as one connection, which is never opened again: once that is lost,
 * another host may have changed the home.
 */
final class ServerLock implements AutoCloseable {
  private static final Logger LOG = Logger.getLogger(ServerLock.class.getName());

  private static final int ANSWER_MILLIS = 30_000;

  /** The server frees a vanished host's lock within a minute, and keeps an idle holder's. */
  private static final String KEEP_ALIVE =
      """
      select count(set_config(name, wanted, false)) > 0
      from pg_settings join (values
        ('tcp_keepalives_idle', '20'), ('tcp_keepalives_interval', '10'),
        ('tcp_keepalives_count', '3'), ('idle_session_timeout', '0')) as own (name, wanted)
      using (name)
      """;

  private final PostgresServer server;
  private final Connection connection;
  private final int key;

  ServerLock(PostgresServer server, int key) {
    this.key = key;
    this.server = server;
    connection = server.connect();
  }

  String serverName() {
    return server.name();
  }

  boolean tryTake() {
    try {
      connection.setNetworkTimeout(Runnable::run, ANSWER_MILLIS);
      ask(KEEP_ALIVE);
      return ask(
          "select pg_try_advisory_lock("
              + key
              + ", oid::int) from pg_namespace where nspname = current_schema()");
    } catch (SQLException e) {
      throw server.unreachable(e);
    }
  }

  boolean isHeld() {
    try {
      return ask(
          "select count(*) > 0 from pg_locks where locktype = 'advisory' and granted"
              + " and pid = pg_backend_pid() and classid = "
              + key);
    } catch (SQLException e) {
      LOG.log(Level.WARNING, "The connection that held the home's lock is lost", e);
      return false;
    }
  }

  private synchronized boolean ask(String query) throws SQLException {
    try (Statement statement = connection.createStatement();
        ResultSet row = statement.executeQuery(query)) {
      return row.next() && row.getBoolean(1);
    }
  }

  @Override
  public void close() {
    try (connection) {
      // Closing frees it too, but only a moment after it returns.
      ask("select pg_advisory_unlock_all() is null");
    } catch (SQLException e) {
      LOG.log(Level.FINE, "The lock went with its connection", e);
    }
  }
}
