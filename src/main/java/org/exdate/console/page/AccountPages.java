package org.exdate.console.page;

import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import java.util.Map;
import org.exdate.app.users.UserService;
import org.exdate.console.security.PasswordCheck;
import org.exdate.console.security.SignedIn;
import org.exdate.support.error.WrongUseException;
import org.springframework.security.core.AuthenticationException;
import org.springframework.security.core.annotation.AuthenticationPrincipal;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;

/** Signing in, and a user's own password. */
@Controller
final class AccountPages {
  private final UserService users;
  private final PasswordCheck passwords;

  AccountPages(UserService users, PasswordCheck passwords) {
    this.users = users;
    this.passwords = passwords;
  }

  @GetMapping("/login")
  String login(@RequestParam Map<String, String> given, Model model) {
    model.addAttribute("states", given.keySet());
    return "login";
  }

  @GetMapping("/account")
  String account() {
    return "account";
  }

  @PostMapping("/account")
  String changePassword(
      @RequestParam String present,
      @RequestParam String password,
      @RequestParam String again,
      @AuthenticationPrincipal SignedIn me,
      HttpServletRequest request)
      throws IOException {
    if (!password.equals(again)) {
      throw new WrongUseException("the new password was typed in two ways");
    }
    try {
      passwords.check(me.name(), present, request.getRemoteAddr());
    } catch (AuthenticationException refused) {
      throw new WrongUseException(String.valueOf(refused.getMessage()), refused);
    }
    users.setPassword(me.name(), password);
    return "redirect:/login?changed";
  }
}
