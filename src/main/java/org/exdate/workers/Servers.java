package org.exdate.workers;

import java.io.IOException;
import org.exdate.problem.WrongUseException;
import org.exdate.settings.DatabaseSettings;
import org.exdate.settings.Home;
import org.exdate.settings.Settings;
import org.exdate.settings.WorkerSettings;
import org.exdate.store.Database;

/** The two servers through which a run and its workers meet. */
record Servers(Database database, Broker broker) implements AutoCloseable {
  static Servers reach(Home home, Settings settings) throws IOException {
    DatabaseSettings server =
        settings
            .database()
            .orElseThrow(
                () ->
                    new WrongUseException(
                        Settings.NAME
                            + ": database.url is not set; \"worker\" and \"run --distributed\""
                            + " need PostgreSQL, as processes cannot share the embedded database"));
    WorkerSettings.Address address = settings.workers().address(System.getenv());
    Database database = Database.onServer(home, server);
    try {
      return new Servers(database, new Broker(address, database.identity()));
    } catch (RuntimeException e) {
      database.close();
      throw e;
    }
  }

  @Override
  public void close() {
    try (database) {
      broker.close();
    }
  }
}
