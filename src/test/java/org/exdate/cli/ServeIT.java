package org.exdate.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.exdate.app.users.UserService;
import org.exdate.domain.user.User;
import org.exdate.domain.user.UserRole;
import org.exdate.support.io.Home;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ServeIT {
  @Test
  void theFirstStartMakesAnApproverAndABusyPortIsNamed(@TempDir Path root, @TempDir Path outside)
      throws Exception {
    var home = new TestHome(root);
    try (var first = new Launched(home, outside, "serve", "--port", "0")) {
      first.await(() -> first.said().contains("Ctrl-C"));
      Matcher said =
          Pattern.compile(
                  "(?s)This home had no users.*Name: admin\\s+Password: (\\w+)\\s+The console is at http://127.0.0.1:(\\d+)/ \\(Ctrl-C stops it\\)\\s+")
              .matcher(first.said());
      assertThat(said.find()).as(first.said()).isTrue();
      assertThat(
              new UserService(new Home(root)).withPassword("admin", said.group(1)).map(User::role))
          .contains(UserRole.APPROVER);
      assertThat(home.read("data/exdate.log")).doesNotContain(said.group(1));

      assertThat(home.exdate(3, "serve", "--port", said.group(2)).said())
          .startsWith("exdate: the console cannot start on 127.0.0.1:" + said.group(2))
          .contains("name another with --port")
          .doesNotContain("Password");
    }
  }
}
