package org.exdate.console;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Clock;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.exdate.cli.TestHome;
import org.exdate.domain.user.UserRole;
import org.exdate.support.io.Home;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerMapping;
import tools.jackson.databind.json.JsonMapper;

class ConsoleAccessTest {
  private static final String DAY = "2021-03-01";

  /** Every route that needs more than a viewer, and every change. A new one must be named here. */
  private static final Map<String, UserRole> NEEDS =
      Map.ofEntries(
          Map.entry("POST /account", UserRole.VIEWER),
          Map.entry("POST /days/{date}/notes", UserRole.ANALYST),
          Map.entry("POST /runs", UserRole.ANALYST),
          Map.entry("POST /reports/month", UserRole.ANALYST),
          Map.entry("POST /reports/audit", UserRole.ANALYST),
          Map.entry("POST /uploads", UserRole.ANALYST),
          Map.entry("GET /uploads/{id}", UserRole.ANALYST),
          Map.entry("GET /uploads/{id}/positions/{key}", UserRole.ANALYST),
          Map.entry("POST /uploads/{id}/keep", UserRole.ANALYST),
          Map.entry("POST /uploads/{id}/discard", UserRole.ANALYST),
          Map.entry("GET /notices/{key}/terms", UserRole.ANALYST),
          Map.entry("POST /notices/{key}/terms", UserRole.ANALYST),
          Map.entry("POST /days/{date}/approvals", UserRole.APPROVER),
          Map.entry("POST /days/{date}/sign-off", UserRole.APPROVER),
          Map.entry("POST /notices/{key}/approval", UserRole.APPROVER));

  private static ServedHome served;
  private static Visitor ann;

  @BeforeAll
  static void serve(@TempDir Path root) throws IOException {
    var home =
        new TestHome(root)
            .write("config/exdate.yml", "console: {upload-mb: 1}\n")
            .day(DAY, "A,ABC,100\nB,DEF,5\n", "A,ABC,90\n");
    home.exdate("run");
    served = new ServedHome(home);
    ann = served.as("ann");
  }

  @AfterAll
  static void stop() {
    served.close();
  }

  private static List<String> routes() {
    return served
        .server
        .bean("requestMappingHandlerMapping", RequestMappingHandlerMapping.class)
        .getHandlerMethods()
        .keySet()
        .stream()
        .flatMap(
            route ->
                route.getMethodsCondition().getMethods().stream()
                    .flatMap(
                        method ->
                            route.getPatternValues().stream().map(path -> method + " " + path)))
        .filter(route -> !Set.of("GET /login", "GET /health").contains(route))
        .toList();
  }

  private static String pathOf(String route) {
    return route.substring(route.indexOf('/')).replace("{date}", DAY).replaceAll("\\{[^}]*}", "x");
  }

  @Test
  void everyRouteNeedsItsRole() {
    assertThat(routes())
        .hasSizeGreaterThan(30)
        .containsAll(NEEDS.keySet())
        .allMatch(route -> route.startsWith("GET") || NEEDS.containsKey(route));
    Map.of(
            UserRole.VIEWER,
            served.as("vera"),
            UserRole.ANALYST,
            ann,
            UserRole.APPROVER,
            served.as("paul"))
        .forEach(
            (role, visitor) -> {
              for (String route : routes()) {
                // A date that is none, so that nothing is done where the role suffices.
                int status =
                    (route.startsWith("GET")
                            ? visitor.get(pathOf(route))
                            : visitor.post(pathOf(route), "date", "never"))
                        .status();
                assertThat(status == 403)
                    .as("%s for %s: %d", route, role, status)
                    .isEqualTo(!role.includes(NEEDS.getOrDefault(route, UserRole.VIEWER)));
                assertThat(status).as(route).isLessThan(500);
              }
            });
  }

  @Test
  void strangersAreLedToSignIn() {
    Visitor stranger = served.stranger();
    for (String route :
        Stream.concat(
                routes().stream(),
                Stream.of("GET /error", "GET /nowhere", "GET /api/nowhere", "POST /api/days"))
            .toList()) {
      Visitor.Answer answer =
          route.startsWith("GET")
              ? stranger.get(pathOf(route))
              : stranger.postWithoutToken(pathOf(route));
      assertThat(answer.status() + answer.location())
          .as(route)
          .isEqualTo(route.contains(" /api") ? "401" : "302/login");
    }
    assertThat(stranger.get("/health").body()).isEqualTo("{\"status\":\"UP\"}");
    assertThat(stranger.get("/assets/console.css").status()).isEqualTo(200);
  }

  @Test
  void noChangeIsMadeWithoutTheFormsToken() {
    Visitor paul = served.as("paul");
    assertThat(routes())
        .filteredOn(route -> route.startsWith("POST"))
        .allSatisfy(
            route -> assertThat(paul.postWithoutToken(pathOf(route)).status()).isEqualTo(403));
    assertThat(served.stranger().postWithoutToken("/login").status()).isEqualTo(403);
  }

  @Test
  void pagesMayLoadNothingFromElsewhere() {
    Visitor.Answer page = ann.open("/");
    assertThat(page.headers().firstValue("Content-Security-Policy").orElseThrow())
        .startsWith("default-src 'none'")
        .contains("frame-ancestors 'none'")
        .doesNotContain("unsafe");
    assertThat(served.stranger().get("/login").headers().firstValue("Set-Cookie").orElseThrow())
        .contains("HttpOnly", "SameSite=Lax");
  }

  @Test
  void afterFiveWrongPasswordsEvenTheRightOneMustWait() throws IOException {
    served.users.add("gus", UserRole.VIEWER, Visitor.PASSWORD);
    Visitor guesser = served.stranger();
    var answers = new ArrayList<String>();
    // Each try doubles the wait, so however slow the machine, one soon falls inside it.
    while (answers.size() < 10 && !answers.contains("/login?wait")) {
      answers.add(
          guesser.signIn(answers.size() % 2 == 0 ? "gus" : "GUS", "a wrong guess").location());
    }
    assertThat(answers)
        .startsWith(Collections.nCopies(5, "/login?wrong").toArray(String[]::new))
        .endsWith("/login?wait");
    assertThat(guesser.signIn("gus", Visitor.PASSWORD).location()).isEqualTo("/login?wait");
  }

  @Test
  void aRemovedUserIsOutAtOnce() throws IOException {
    served.users.add("rita", UserRole.APPROVER, Visitor.PASSWORD);
    Visitor rita = served.as("rita");
    String bearer = "Bearer " + served.home.exdate("user", "token", "rita").out().strip();
    assertThat(served.stranger().get("/api/days", "Authorization", bearer).status()).isEqualTo(200);
    served.home.exdate("user", "remove", "rita");
    // Another person of the same name inherits nothing.
    served.home.exdate("user", "add", "rita", "--role", "approver");
    assertThat(rita.post("/days/" + DAY + "/sign-off", "run", DAY + "-r1").location())
        .isEqualTo("/login");
    assertThat(rita.get("/").location()).isEqualTo("/login");
    assertThat(served.stranger().get("/api/days", "Authorization", bearer).status()).isEqualTo(401);
  }

  @Test
  void aNewPasswordEndsEverySession() throws IOException {
    served.users.add("nina", UserRole.VIEWER, Visitor.PASSWORD);
    Visitor here = served.as("nina");
    Visitor elsewhere = served.as("nina");
    assertThat(
            here.post(
                    "/account",
                    "present",
                    "not the one",
                    "password",
                    "another password",
                    "again",
                    "another password")
                .status())
        .isEqualTo(400);
    here.post(
        "/account",
        "present",
        Visitor.PASSWORD,
        "password",
        "another password",
        "again",
        "another password");
    assertThat(elsewhere.get("/").location()).isEqualTo("/login");
    assertThat(here.signIn("nina", "another password").location()).isEqualTo("/");
  }

  @Test
  void aTokenOnlyReads() throws IOException {
    String bearer = "Bearer " + served.users.newToken("petra");
    Visitor script = served.stranger();
    assertThat(script.get("/days/" + DAY, "Authorization", bearer).text())
        .contains("waits for an approver");
    assertThat(script.get("/uploads/x", "Authorization", bearer).status()).isEqualTo(403);
    assertThat(script.postWithoutToken("/runs", "Authorization", bearer).status()).isEqualTo(403);
    assertThat(script.get("/api/days").status()).isEqualTo(401);
  }

  @Test
  void withoutFourEyesAnAnalystStillOnlyProposes() {
    String id = served.home.rows(DAY, "exceptions.csv", "id").get(1);
    ann.press(
        ann.open("/days/" + DAY + "/exceptions/" + id),
        "Save",
        "become",
        "ACCEPTED",
        "text",
        "A late trade");
    assertThat(served.home.exdate("breaks", "list", "--format", "csv").rows("status"))
        .containsExactly("open", "proposed");
  }

  @Test
  void theApiHasTheColumnsAndFiltersOfTheCommand() {
    var all =
        JsonMapper.shared()
            .readTree(ann.get("/api/days/" + DAY + "/exceptions?limit=1&offset=1").body());
    assertThat(all.get("total").asInt()).isEqualTo(2);
    assertThat(all.get("items").size()).isEqualTo(1);
    assertThat(String.join(",", all.get("items").get(0).propertyNames()))
        .isEqualTo(
            served
                .home
                .read("output/" + DAY + "/exceptions.csv")
                .lines()
                .findFirst()
                .orElseThrow());
    assertThat(ann.get("/api/days/" + DAY + "/exceptions?cause=quantity&owner=").body())
        .startsWith("{\"total\":1,")
        .contains("\"difference\":10,", "\"strike\":null");
    assertThat(ann.get("/api/days").body())
        .startsWith("{\"total\":1,\"items\":[{\"date\":\"2021-03-01\",\"status\":\"complete\"")
        .contains("\"within_tolerance\":0");
    Map.of(
            "/exceptions?acount=A",
            400,
            "/exceptions?cause=QUANTITY&cause=EXPIRED",
            400,
            "/exceptions?age=1&min-age=2",
            400,
            "/exceptions?limit=-1",
            400,
            "/exceptions?limit=many",
            400,
            "/exceptions?cause=NONE",
            400,
            "/exceptions?source=north",
            404,
            "/other",
            404)
        .forEach(
            (path, status) -> {
              Visitor.Answer answer = ann.get("/api/days/" + DAY + path);
              assertThat(answer.status()).as(path).isEqualTo(status);
              assertThat(answer.body()).startsWith("{\"error\":\"").doesNotContain("--");
            });
    for (String spelling : List.of("min-age", "min_age", "minAge", "age")) {
      assertThat(ann.get("/api/days/" + DAY + "/exceptions?" + spelling + "=1").body())
          .startsWith("{\"total\":0,");
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "../../../config/exdate.yml",
        "/etc/book.csv",
        "..",
        "a\\\\b.csv",
        ".hidden.csv",
        "book.csv.part",
        "C:book.csv",
        "book\u202evsc.txt",
        ""
      })
  void anUploadHasAPlainName(String name) {
    assertThat(ann.upload("BROKER", DAY, name, "account,symbol,quantity\n").status())
        .isEqualTo(400);
  }

  @Test
  void anUploadHasALimitAndAFolder() {
    assertThat(ann.upload("BROKER", DAY, "large.csv", "x".repeat(1_100_000)).text())
        .contains("The limit for an upload is 1 MB");
    assertThat(ann.upload("BROKER", DAY, "larger.csv", "x".repeat(1_300_000)).status())
        .isEqualTo(413);
    assertThat(ann.upload("SETTINGS", DAY, "exdate.yml", "calendar: NYSE").status()).isEqualTo(400);
    assertThat(ann.upload("BROKER", "../..", "book.csv", "x").status()).isEqualTo(400);
    assertThat(served.as("vera").upload("BROKER", DAY, "book.csv", "x").status()).isEqualTo(403);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "/days/2021-03-01/downloads/.run",
        "/days/2021-03-01/downloads/..%2F..%2Fdata%2Fusers.json",
        "/packs/audit/%2E%2E/exdate.log",
        "/packs/data/x/users.json",
        "/assets/..%2Fconsole.properties",
        "/days/2021-03-01/files/-1"
      })
  void noAddressNamesAFile(String path) {
    assertThat(ann.get(path).status()).isIn(400, 404);
  }

  @Test
  void onlyLoopbackIsSafeWithoutTls(@TempDir Path root) {
    assertThat(ConsoleServer.prepare(new Home(root), "127.0.0.1", 0, Clock.systemUTC()).isExposed())
        .isFalse();
    assertThat(ConsoleServer.prepare(new Home(root), "0.0.0.0", 0, Clock.systemUTC()).isExposed())
        .isTrue();
    new TestHome(root)
        .write("config/exdate.yml", "console: {tls: {certificate: c.pem, key: k.pem}}");
    ConsoleServer withTls =
        ConsoleServer.prepare(new Home(root), "127.0.0.1", 0, Clock.systemUTC());
    assertThatThrownBy(withTls::start)
        .hasMessageContaining("console.tls.certificate")
        .hasMessageEndingWith("c.pem is not a file that can be read");
  }
}
