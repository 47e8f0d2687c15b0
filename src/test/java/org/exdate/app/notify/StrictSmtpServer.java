package org.exdate.app.notify;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PrintWriter;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Collectors;

/** Refuses one address and every attachment, which GreenMail cannot be told to do. */
public final class StrictSmtpServer implements AutoCloseable {
  private final ServerSocket socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress());
  private final List<String> accepted = new CopyOnWriteArrayList<>();
  private final List<String> recipients = new CopyOnWriteArrayList<>();
  private final String unknown;
  private volatile String refusal = "550 unknown";

  public StrictSmtpServer(String unknown) throws IOException {
    this.unknown = unknown;
    new Thread(this::serve).start();
  }

  public void answerThatAddress(String reply) {
    refusal = reply;
  }

  /** The RCPT lines that it accepted. */
  public List<String> recipients() {
    return List.copyOf(recipients);
  }

  public int port() {
    return socket.getLocalPort();
  }

  List<String> accepted() {
    return List.copyOf(accepted);
  }

  private void serve() {
    while (!socket.isClosed()) {
      try (Socket client = socket.accept()) {
        converse(
            new BufferedReader(new InputStreamReader(client.getInputStream(), UTF_8)),
            new PrintWriter(client.getOutputStream(), true, UTF_8));
      } catch (IOException e) {
        // The client hung up, or the test is over.
      }
    }
  }

  private void converse(BufferedReader in, PrintWriter out) throws IOException {
    out.println("220 ready");
    for (String line = in.readLine(); line != null; line = in.readLine()) {
      if (line.equals("DATA")) {
        out.println("354 go on");
        out.println(
            take(
                in.lines().takeWhile(text -> !text.equals(".")).collect(Collectors.joining("\n"))));
      } else {
        String reply = line.startsWith("RCPT") && line.contains(unknown) ? refusal : "250 ok";
        if (line.startsWith("RCPT") && reply.startsWith("250")) {
          recipients.add(line);
        }
        out.println(reply);
      }
    }
  }

  private String take(String mail) {
    if (mail.contains("filename=")) {
      return "552 too large";
    }
    accepted.add(mail);
    return "250 ok";
  }

  @Override
  public void close() throws IOException {
    socket.close();
  }
}
