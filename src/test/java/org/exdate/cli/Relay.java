package org.exdate.cli;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;

/** A loopback port that leads to a server, and whose connections a test can cut. */
final class Relay implements AutoCloseable {
  private final ServerSocket port = listen();
  private final List<Socket> open = new CopyOnWriteArrayList<>();

  Relay(String host, int serverPort) throws IOException {
    inBackground(
        () -> {
          while (!port.isClosed()) {
            Socket client = port.accept();
            var server = new Socket(host, serverPort);
            open.addAll(List.of(client, server));
            inBackground(() -> pass(client, server));
            inBackground(() -> pass(server, client));
          }
        });
  }

  /** An address at which nothing listens. */
  static String closedAddress() throws IOException {
    try (ServerSocket socket = listen()) {
      return "127.0.0.1:" + socket.getLocalPort();
    }
  }

  String address() {
    return "127.0.0.1:" + port.getLocalPort();
  }

  /** Ends the connections that are open. New ones still get through. */
  void cut() throws IOException {
    for (Socket socket : open) {
      socket.close();
    }
  }

  @Override
  public void close() throws IOException {
    port.close();
    cut();
  }

  private static ServerSocket listen() throws IOException {
    return new ServerSocket(0, 0, InetAddress.getByAddress(new byte[] {127, 0, 0, 1}));
  }

  private static void pass(Socket from, Socket to) throws IOException {
    try (to) {
      to.setTcpNoDelay(true);
      from.getInputStream().transferTo(to.getOutputStream());
    }
  }

  private interface Traffic {
    void carry() throws IOException;
  }

  private static void inBackground(Traffic traffic) {
    var thread =
        new Thread(
            () -> {
              try {
                traffic.carry();
              } catch (IOException expected) {
                // Closing a socket is how its thread is ended.
              }
            });
    thread.setDaemon(true);
    thread.start();
  }
}
