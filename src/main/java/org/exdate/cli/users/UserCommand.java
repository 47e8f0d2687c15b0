package org.exdate.cli.users;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.util.List;
import org.exdate.app.users.UserService;
import org.exdate.cli.context.Exit;
import org.exdate.cli.context.Subcommand;
import org.exdate.cli.terminal.TextTable;
import org.exdate.domain.user.User;
import org.exdate.domain.user.UserRole;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "user",
    header = "Add, list and remove the people who may use the console.",
    description =
        "Viewers read. Analysts also note, propose, upload and run. Approvers also approve and sign.",
    synopsisSubcommandLabel = "COMMAND",
    subcommands = {
      UserCommand.Add.class,
      UserCommand.ListAll.class,
      UserCommand.Remove.class,
      UserCommand.Password.class,
      UserCommand.Token.class
    },
    footer = "%nExample:%n  exdate user add maria --role analyst")
public final class UserCommand {
  private UserCommand() {}

  abstract static class OfOneUser extends Subcommand {
    @Parameters(paramLabel = "NAME", description = "The name that the user signs in with.")
    String name = "";

    final UserService users() {
      return new UserService(exdate().home());
    }
  }

  abstract static class WithPassword extends OfOneUser {
    @Option(
        names = "--password-stdin",
        description =
            "Read the password from the first line of stdin. Default: make one, and print it once.")
    boolean fromStdin;

    /** Stores the password, and says what was done. */
    abstract String store(String password) throws IOException;

    @Override
    public final Integer call() throws IOException {
      String password =
          fromStdin
              ? requireNonNullElse(
                  new BufferedReader(new InputStreamReader(System.in, UTF_8)).readLine(), "")
              : UserService.newPassword();
      out().println(store(password));
      if (!fromStdin) {
        out().println("Password: " + password);
      }
      return Exit.FINISHED;
    }
  }

  @Command(
      name = "add",
      header = "Add a user.",
      footer = "%nExample:%n  exdate user add maria --role analyst")
  static final class Add extends WithPassword {
    @Option(
        names = "--role",
        paramLabel = "viewer|analyst|approver",
        required = true,
        description = "What the user may do.")
    UserRole role = UserRole.VIEWER;

    @Override
    String store(String password) throws IOException {
      return "Added " + users().add(name, role, password).name() + " as " + role + ".";
    }
  }

  @Command(
      name = "password",
      header = "Give a user a new password, and sign them out.",
      footer = "%nExample:%n  exdate user password maria")
  static final class Password extends WithPassword {
    @Override
    String store(String password) throws IOException {
      users().setPassword(name, password);
      return name + " has a new password.";
    }
  }

  @Command(
      name = "remove",
      header = "Remove a user, who is signed out at once.",
      description = "What they decided stays in the journal under their name.",
      footer = "%nExample:%n  exdate user remove maria")
  static final class Remove extends OfOneUser {
    @Override
    public Integer call() throws IOException {
      users().remove(name);
      out().println("Removed " + name + ".");
      return Exit.FINISHED;
    }
  }

  @Command(
      name = "token",
      header = "Print a token for \"Authorization: Bearer\".",
      description = "It can only read. It is shown once, and ends the user's earlier token.",
      footer = "%nExample:%n  token=$(exdate user token reports)")
  static final class Token extends OfOneUser {
    @Override
    public Integer call() throws IOException {
      out().println(users().newToken(name));
      return Exit.FINISHED;
    }
  }

  @Command(
      name = "list",
      header = "List the users and their roles.",
      footer = "%nExample:%n  exdate user list")
  static final class ListAll extends Subcommand {
    @Override
    public Integer call() throws IOException {
      List<User> users = new UserService(exdate().home()).list();
      if (users.isEmpty()) {
        out().println("No users yet. Add one with \"exdate user add\".");
      } else {
        var table = new TextTable("NAME", "ROLE", "TOKEN");
        users.forEach(
            user ->
                table.add(
                    user.name(), user.role().toString(), user.tokenHash() == null ? "no" : "yes"));
        table.print(out());
      }
      return Exit.FINISHED;
    }
  }
}
