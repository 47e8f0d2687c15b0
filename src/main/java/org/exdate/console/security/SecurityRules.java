package org.exdate.console.security;

import jakarta.servlet.DispatcherType;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.time.Clock;
import org.exdate.app.settings.ConsoleSettings;
import org.exdate.app.users.UserService;
import org.exdate.domain.user.UserRole;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpMethod;
import org.springframework.http.MediaType;
import org.springframework.security.authentication.LockedException;
import org.springframework.security.config.annotation.web.builders.HttpSecurity;
import org.springframework.security.web.SecurityFilterChain;
import org.springframework.security.web.csrf.CsrfFilter;
import org.springframework.security.web.header.writers.ReferrerPolicyHeaderWriter.ReferrerPolicy;
import org.springframework.security.web.savedrequest.HttpSessionRequestCache;

/** Which role each route needs. A change that is not listed here is refused to all. */
@Configuration(proxyBeanMethods = false)
class SecurityRules {
  private static final String CONTENT_POLICY =
      "default-src 'none'; style-src 'self'; script-src 'self'; img-src 'self'; connect-src 'self';"
          + " form-action 'self'; frame-ancestors 'none'; base-uri 'none'";

  @Bean
  PasswordCheck passwordCheck(UserService users, Clock clock) {
    return new PasswordCheck(users, new GuessLimiter(clock));
  }

  @Bean
  SecurityFilterChain rules(HttpSecurity http, UserService users, ConsoleSettings settings) {
    return http.authorizeHttpRequests(
            routes ->
                routes
                    .dispatcherTypeMatchers(DispatcherType.ERROR)
                    .permitAll()
                    .requestMatchers("/login", "/health", "/assets/*")
                    .permitAll()
                    .requestMatchers("/uploads", "/uploads/**", "/notices/*/terms")
                    .hasRole(UserRole.ANALYST.name())
                    .requestMatchers(
                        HttpMethod.POST,
                        "/days/*/notes",
                        "/runs",
                        "/reports/month",
                        "/reports/audit")
                    .hasRole(UserRole.ANALYST.name())
                    .requestMatchers(
                        HttpMethod.POST,
                        "/days/*/approvals",
                        "/days/*/sign-off",
                        "/notices/*/approval")
                    .hasRole(UserRole.APPROVER.name())
                    .requestMatchers(HttpMethod.POST, "/account")
                    .authenticated()
                    .requestMatchers(HttpMethod.GET)
                    .authenticated()
                    .requestMatchers(HttpMethod.HEAD)
                    .authenticated()
                    .anyRequest()
                    .denyAll())
        .formLogin(
            form ->
                form.loginPage("/login")
                    .failureHandler(
                        (request, response, failure) ->
                            response.sendRedirect(
                                failure instanceof LockedException
                                    ? "/login?wait"
                                    : "/login?wrong")))
        .logout(logout -> logout.logoutSuccessUrl("/login?out"))
        .requestCache(cache -> cache.requestCache(pagesAskedFor()))
        .exceptionHandling(
            handling ->
                handling
                    .authenticationEntryPoint(
                        (request, response, failure) -> turnAway(request, response))
                    .accessDeniedHandler((request, response, failure) -> refuse(request, response)))
        .headers(
            headers ->
                headers
                    .contentSecurityPolicy(policy -> policy.policyDirectives(CONTENT_POLICY))
                    .referrerPolicy(policy -> policy.policy(ReferrerPolicy.SAME_ORIGIN)))
        .addFilterBefore(new CurrentUserFilter(users), CsrfFilter.class)
        .addFilterAfter(new UploadGate(settings.uploadMegabytes()), CurrentUserFilter.class)
        .build();
  }

  /** After signing in, people come to the page that they asked for. */
  @SuppressWarnings("NullAway") // Null is how Spring is told to add no "continue" to the address.
  private static HttpSessionRequestCache pagesAskedFor() {
    var cache = new HttpSessionRequestCache();
    cache.setMatchingRequestParameterName(null);
    cache.setRequestMatcher(
        request ->
            request.getMethod().equals("GET")
                && String.valueOf(request.getHeader(HttpHeaders.ACCEPT))
                    .contains(MediaType.TEXT_HTML_VALUE));
    return cache;
  }

  /** A sign-in page that stood open for hours has lost its session, which is nobody's fault. */
  private static void refuse(HttpServletRequest request, HttpServletResponse response)
      throws IOException {
    if (request.getRequestURI().equals("/login") && request.getParameter("_csrf") != null) {
      response.sendRedirect("/login?again");
    } else {
      response.sendError(HttpServletResponse.SC_FORBIDDEN);
    }
  }

  static void turnAway(HttpServletRequest request, HttpServletResponse response)
      throws IOException {
    if (ApiPath.includes(request.getRequestURI())) {
      response.setHeader(HttpHeaders.WWW_AUTHENTICATE, "Bearer");
      response.sendError(HttpServletResponse.SC_UNAUTHORIZED);
    } else {
      response.sendRedirect("/login");
    }
  }
}
