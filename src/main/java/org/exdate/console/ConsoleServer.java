package org.exdate.console;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.net.BindException;
import java.net.InetAddress;
import java.net.URI;
import java.net.UnknownHostException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.CountDownLatch;
import org.exdate.app.settings.ConsoleSettings;
import org.exdate.app.settings.Settings;
import org.exdate.support.error.CannotFinishException;
import org.exdate.support.error.WrongUseException;
import org.exdate.support.io.Home;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.Banner;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.WebApplicationType;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.event.ContextClosedEvent;
import org.springframework.core.NestedExceptionUtils;
import org.springframework.core.env.AbstractEnvironment;
import org.springframework.core.env.MapPropertySource;

/** One home's console, from its settings to its stop. */
public final class ConsoleServer implements AutoCloseable {
  private static final String RESOURCES = "classpath:/org/exdate/console/";

  private final Home home;
  private final ConsoleSettings settings;
  private final String host;
  private final InetAddress address;
  private final int port;
  private final Clock clock;
  private final CountDownLatch stopped = new CountDownLatch(1);
  private @Nullable ConfigurableApplicationContext context;

  private ConsoleServer(Home home, String host, InetAddress address, int port, Clock clock) {
    this.home = home;
    this.host = host;
    this.address = address;
    this.port = port;
    this.clock = clock;
    settings = Settings.load(home).console();
  }

  /** Checks the settings and the address, and starts nothing. */
  public static ConsoleServer prepare(Home home, String host, int port, Clock clock) {
    try {
      return new ConsoleServer(home, host, InetAddress.getAllByName(host)[0], port, clock);
    } catch (UnknownHostException e) {
      throw new WrongUseException("--host " + host + ": no such address", e);
    }
  }

  /** Whether other machines could reach it unencrypted. */
  public boolean isExposed() {
    return !address.isLoopbackAddress() && settings.tls().isEmpty();
  }

  /** Returns once it listens, with the address to open. */
  public URI start() throws IOException {
    // Left to itself, Boot would send the log to the terminal.
    System.setProperty("org.springframework.boot.logging.LoggingSystem", "none");
    // With no source but this one, no variable or stray application.properties can open anything.
    var environment = new AbstractEnvironment() {};
    environment.getPropertySources().addFirst(new MapPropertySource("exdate", properties()));
    var application = new SpringApplication(ConsoleBeans.class);
    application.setEnvironment(environment);
    application.setWebApplicationType(WebApplicationType.SERVLET);
    application.setBannerMode(Banner.Mode.OFF);
    application.setLogStartupInfo(false);
    application.addInitializers(
        starting -> {
          starting.getBeanFactory().registerSingleton("home", home);
          starting.getBeanFactory().registerSingleton("clock", clock);
          starting.getBeanFactory().registerSingleton("consoleSettings", settings);
        });
    application.addListeners(
        event -> {
          if (event instanceof ContextClosedEvent) {
            stopped.countDown();
          }
        });
    try {
      context = application.run();
    } catch (RuntimeException e) {
      throw new CannotFinishException(
          "the console cannot start on " + host + ":" + port + ": " + why(e), e);
    }
    return URI.create(
        (settings.tls().isPresent() ? "https://" : "http://")
            + (host.contains(":") && !host.startsWith("[") ? "[" + host + "]" : host)
            + ":"
            + environment.getRequiredProperty("local.server.port")
            + "/");
  }

  public void awaitStop() throws InterruptedException {
    stopped.await();
  }

  /** For tests, which look at its routes. */
  <T> T bean(String name, Class<T> type) {
    return requireNonNull(context).getBean(name, type);
  }

  @Override
  public void close() {
    if (context != null) {
      context.close();
    }
  }

  private static String why(RuntimeException failure) {
    if (NestedExceptionUtils.getMostSpecificCause(failure) instanceof BindException refused) {
      return refused.getMessage() + "; name another with --port or --host";
    }
    return String.valueOf(NestedExceptionUtils.getMostSpecificCause(failure).getMessage());
  }

  private Map<String, Object> properties() throws IOException {
    Path scratch = Files.createDirectories(home.cache().resolve("console"));
    var all = new HashMap<String, Object>();
    all.put("spring.config.location", "optional:" + RESOURCES + "console.properties");
    all.put("server.address", address.getHostAddress());
    all.put("server.port", port);
    all.put("server.tomcat.basedir", scratch.toString());
    all.put("spring.servlet.multipart.max-file-size", settings.uploadMegabytes() + "MB");
    all.put("spring.servlet.multipart.max-request-size", (settings.uploadMegabytes() + 1) + "MB");
    settings
        .tls()
        .ifPresent(
            tls -> {
              all.put("server.ssl.certificate", pem("certificate", tls.certificate()));
              all.put("server.ssl.certificate-private-key", pem("key", tls.key()));
            });
    return all;
  }

  private String pem(String key, String name) {
    Path file = home.root().resolve(name);
    if (!Files.isRegularFile(file) || !Files.isReadable(file)) {
      throw new WrongUseException(
          Home.SETTINGS_FILE
              + ": console.tls."
              + key
              + ": "
              + file
              + " is not a file that can be read");
    }
    return file.toUri().toString();
  }
}
