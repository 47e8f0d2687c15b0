package org.exdate.app.batch.remote;

import java.io.IOException;
import org.exdate.app.settings.Settings;
import org.exdate.app.settings.WorkerSettings;
import org.exdate.store.home.DatabaseSettings;
import org.exdate.store.index.Database;
import org.exdate.support.error.WrongUseException;
import org.exdate.support.io.Home;

/** The two servers through which a run and its workers meet. */
record WorkerConnections(Database database, RabbitQueue queue) implements AutoCloseable {
  static WorkerConnections reach(Home home, Settings settings) throws IOException {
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
      return new WorkerConnections(database, new RabbitQueue(address, database.identity()));
    } catch (RuntimeException e) {
      database.close();
      throw e;
    }
  }

  @Override
  public void close() {
    try (database) {
      queue.close();
    }
  }
}
