package org.exdate.store.index;

import static java.util.Objects.requireNonNull;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.Statement;
import java.util.HexFormat;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.sql.DataSource;
import org.jspecify.annotations.Nullable;

/**
 * Lets PostgreSQL keep any Java string. It refuses NUL and loses half of a surrogate pair, and one
 * such character in a journal line would stop the index there for good. Both are stored as U+FDD0,
 * a code point that Unicode reserves for such use, and four hex digits.
 *
 * <p>This wraps the connections, so that it holds for every statement, Spring Batch's too.
 */
final class EscapingDataSource {
  private static final Pattern UNFIT = Pattern.compile("[\\x00\\x{FDD0}\\p{Cs}]");
  private static final Pattern ESCAPED = Pattern.compile("\\x{FDD0}(\\p{XDigit}{4})");
  private static final char ESCAPE = 0xFDD0;
  private static final Set<Class<?>> WRAPPED =
      Set.of(Connection.class, Statement.class, PreparedStatement.class, ResultSet.class);

  private EscapingDataSource() {}

  static DataSource over(DataSource source) {
    return (DataSource) wrap(DataSource.class, source);
  }

  static String escape(String text) {
    return UNFIT
        .matcher(text)
        .replaceAll(unfit -> ESCAPE + HexFormat.of().toHexDigits(unfit.group().charAt(0)));
  }

  static String unescape(String stored) {
    return ESCAPED
        .matcher(stored)
        .replaceAll(
            code ->
                Matcher.quoteReplacement(
                    Character.toString(HexFormat.fromHexDigits(code.group(1)))));
  }

  private static Object wrap(Class<?> type, Object target) {
    return Proxy.newProxyInstance(
        EscapingDataSource.class.getClassLoader(), new Class<?>[] {type}, new Wrapping(target));
  }

  /** Two wrappers of one connection are equal, or Spring would close one that is still in use. */
  private record Wrapping(Object target) implements InvocationHandler {
    @Override
    public @Nullable Object invoke(
        Object proxy, Method method, @Nullable Object @Nullable [] arguments) throws Throwable {
      if (!method.getName().equals("equals")) {
        return call(target, method, arguments);
      }
      Object other = requireNonNull(arguments)[0];
      return other instanceof Proxy && equals(Proxy.getInvocationHandler(other));
    }
  }

  private static @Nullable Object call(
      Object target, Method method, @Nullable Object @Nullable [] arguments) throws Throwable {
    boolean setsParameter = method.getDeclaringClass() == PreparedStatement.class;
    if (setsParameter
        && arguments != null
        && arguments.length > 1
        && arguments[1] instanceof String text) {
      arguments[1] = escape(text);
    }
    Object result;
    try {
      result = method.invoke(target, arguments);
    } catch (InvocationTargetException e) {
      throw requireNonNull(e.getCause());
    }
    if (result instanceof String stored && target instanceof ResultSet) {
      return unescape(stored);
    }
    return result != null && WRAPPED.contains(method.getReturnType())
        ? wrap(method.getReturnType(), result)
        : result;
  }
}
