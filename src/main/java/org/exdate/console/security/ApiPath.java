package org.exdate.console.security;

/** Tells the routes that programs call, and that answer in JSON, from pages. */
public final class ApiPath {
  private ApiPath() {}

  public static boolean includes(String path) {
    return path.equals("/api") || path.startsWith("/api/");
  }
}
