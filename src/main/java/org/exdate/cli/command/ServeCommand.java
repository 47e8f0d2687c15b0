package org.exdate.cli.command;

import java.io.IOException;
import org.exdate.app.users.UserService;
import org.exdate.cli.context.CommandContext;
import org.exdate.cli.context.Exit;
import org.exdate.cli.context.LogFile;
import org.exdate.cli.context.Subcommand;
import org.exdate.console.ConsoleServer;
import org.exdate.domain.user.UserRole;
import org.exdate.support.error.WrongUseException;
import org.exdate.support.io.Home;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "serve",
    header = "Serve the console, until stopped.",
    description =
        "In a home without users it makes an approver, and prints the password once. Runs and the scheduler can work beside it.",
    footer =
        "%nExample:%n  exdate serve --port 8443 --host 0.0.0.0    # with console.tls in the settings")
final class ServeCommand extends Subcommand {
  private static final int LAST_PORT = 65_535;
  private static final String FIRST_USER = "admin";

  @Option(
      names = "--port",
      paramLabel = "N",
      description = "Default: 8080. With 0, any that is free.")
  int port = 8080;

  @Option(
      names = "--host",
      paramLabel = "H",
      description = "The address to listen on. Default: 127.0.0.1, this machine alone.")
  String host = "127.0.0.1";

  @Override
  public Integer call() throws IOException, InterruptedException {
    if (port < 0 || port > LAST_PORT) {
      throw new WrongUseException("--port takes a number from 0 to " + LAST_PORT);
    }
    Home home = exdate().home();
    LogFile.start(home);
    try (ConsoleServer server = ConsoleServer.prepare(home, host, port, CommandContext.CLOCK)) {
      if (server.isExposed()) {
        tell(
            "Warning: the console listens beyond this machine without TLS, so passwords and positions cross the network unencrypted. Set console.tls in "
                + Home.SETTINGS_FILE
                + ".");
      }
      var users = new UserService(home);
      if (users.list().isEmpty()) {
        String password = UserService.newPassword();
        users.add(FIRST_USER, UserRole.APPROVER, password);
        out()
            .println(
                "This home had no users, so an approver was made. The password is shown only now.");
        out().println("  Name: " + FIRST_USER);
        out().println("  Password: " + password);
        out().flush();
      }
      out().println("The console is at " + server.start() + " (Ctrl-C stops it)");
      out().flush();
      server.awaitStop();
    }
    return Exit.FINISHED;
  }
}
