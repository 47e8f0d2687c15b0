package org.exdate.store.home;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLDecoder;
import org.jspecify.annotations.Nullable;

/** Who signs in to a server. It never prints the password. */
public record Login(@Nullable String user, @Nullable String password) {
  /** From what stands before the "@" of an address: {@code user} or {@code user:password}. */
  public static Login inAddress(@Nullable String userInfo) {
    if (userInfo == null) {
      return new Login(null, null);
    }
    String[] parts = userInfo.split(":", 2);
    return new Login(decode(parts[0]), parts.length == 2 ? decode(parts[1]) : null);
  }

  /** Reads %XX. A "+", and a "%" that starts no such code, stand for themselves. */
  public static String decode(String text) {
    return URLDecoder.decode(
        text.replaceAll("%(?!\\p{XDigit}{2})", "%25").replace("+", "%2B"), UTF_8);
  }

  @Override
  public String toString() {
    return "(login)";
  }
}
