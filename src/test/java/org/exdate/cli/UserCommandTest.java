package org.exdate.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.exdate.app.users.UserService;
import org.exdate.support.io.Home;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class UserCommandTest {
  @TempDir Path root;

  @Test
  void onlyHashesAreKept() throws IOException {
    var home = new TestHome(root);
    String password =
        home.exdate("user", "add", "Ann Lee", "--role", "analyst")
            .out()
            .replaceFirst("(?s).*Password: ", "")
            .strip();
    TestHome.Result token = home.exdate("user", "token", "annlee");
    assertThat(token.said()).matches("exd_[0-9a-f]{64}\\R");
    assertThat(home.read("data/users.json"))
        .startsWith("{\"format\":1,")
        .doesNotContain(password, token.out().strip());
    assertThat(Files.getPosixFilePermissions(home.path("data/users.json")))
        .allMatch(right -> right.name().startsWith("OWNER"));
    assertThat(home.exdate("user", "list").out()).containsPattern("Ann Lee +analyst +yes");

    var users = new UserService(new Home(root));
    assertThat(users.withPassword("ann lee", password)).isPresent();
    home.exdate("user", "password", "Ann Lee");
    home.exdate("user", "token", "Ann Lee");
    assertThat(users.withPassword("ann lee", password)).isEmpty();
    assertThat(users.withToken(token.out().strip())).isEmpty();
  }

  @Test
  void mistakesAreRefused() {
    var home = new TestHome(root);
    home.exdate("user", "add", "ann", "--role", "viewer");
    assertThat(home.exdate(2, "user", "add", "A nn", "--role", "approver").err())
        .contains("there is already a user named ann");
    assertThat(home.exdate(2, "user", "add", "<b>", "--role", "viewer").err())
        .contains("a user's name has");
    assertThat(home.exdate(2, "user", "remove", "bob").err()).contains("no user is named \"bob\"");
    assertThatThrownBy(() -> new UserService(new Home(root)).setPassword("ann", "short"))
        .hasMessageContaining("at least 8 characters");
    assertThat(home.write("data/users.json", "{\"format\":2}").exdate(3, "user", "list").err())
        .contains("written by a newer Exdate");
    assertThat(
            home.write("data/users.json", "{\"format\":1,")
                .exdate(3, "user", "add", "bob", "--role", "viewer")
                .err())
        .contains("is damaged");
  }
}
