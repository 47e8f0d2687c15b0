package org.exdate.workers;

import java.io.IOException;
import org.exdate.job.Crew;
import org.exdate.job.Voice;
import org.exdate.settings.Home;
import org.exdate.settings.Settings;
import org.springframework.batch.core.partition.PartitionHandler;
import org.springframework.batch.core.repository.JobRepository;

/** The run's side of {@code run --distributed}. */
public final class Dispatcher implements Crew {
  private final Servers servers;
  private final Patience patience;

  private Dispatcher(Servers servers, Patience patience) {
    this.servers = servers;
    this.patience = patience;
  }

  /** Fails at once if either server cannot be reached. */
  public static Crew connect(Home home, Settings settings, Voice voice) throws IOException {
    Servers servers = Servers.reach(home, settings);
    return new Dispatcher(
        servers,
        new Patience(
            settings.workers().patience(), servers.broker().name(), System::nanoTime, voice::tell));
  }

  @Override
  public PartitionHandler handler(
      JobRepository repository, String step, String attempt, int parts) {
    return new RemoteParts(servers.broker(), patience, repository, step, attempt, parts);
  }

  @Override
  public void close() {
    servers.close();
  }
}
