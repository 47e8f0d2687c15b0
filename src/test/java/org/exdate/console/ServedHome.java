package org.exdate.console;

import java.io.IOException;
import java.net.URI;
import java.time.Clock;
import java.time.ZoneOffset;
import org.exdate.app.users.UserService;
import org.exdate.cli.TestHome;
import org.exdate.domain.user.UserRole;
import org.exdate.support.io.Home;

/** A home with its console on a free port of this machine, and a user of each role. */
final class ServedHome implements AutoCloseable {
  final TestHome home;
  final UserService users;
  final ConsoleServer server;
  final URI address;

  ServedHome(TestHome home) throws IOException {
    this.home = home;
    var folder = new Home(home.path(""));
    users = new UserService(folder);
    users.add("vera", UserRole.VIEWER, Visitor.PASSWORD);
    users.add("ann", UserRole.ANALYST, Visitor.PASSWORD);
    users.add("paul", UserRole.APPROVER, Visitor.PASSWORD);
    users.add("petra", UserRole.APPROVER, Visitor.PASSWORD);
    server = ConsoleServer.prepare(folder, "127.0.0.1", 0, Clock.tickSeconds(ZoneOffset.UTC));
    address = server.start();
  }

  Visitor stranger() {
    return new Visitor(address);
  }

  Visitor as(String name) {
    return stranger().as(name);
  }

  @Override
  public void close() {
    server.close();
  }
}
