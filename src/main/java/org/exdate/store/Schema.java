package org.exdate.store;

import java.util.Map;
import org.exdate.problem.CannotFinishException;
import org.flywaydb.core.Flyway;
import org.flywaydb.core.api.MigrationVersion;
import org.flywaydb.core.api.migration.Context;
import org.flywaydb.core.api.migration.JavaMigration;
import org.springframework.core.io.ClassPathResource;
import org.springframework.jdbc.BadSqlGrammarException;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.datasource.init.ScriptUtils;

/** Brings a database to the tables of this version. */
final class Schema {
  /** The number of the last migration. */
  static final int VERSION = 2;

  private Schema() {}

  static void migrate(Database database) {
    int found = version(database);
    if (found > VERSION) {
      throw new CannotFinishException(
          database.name()
              + " has format "
              + found
              + ", which a newer Exdate wrote; use that version");
    }
    // Flyway takes longer to start than a usual day takes to reconcile, so it is called only when
    // it has work.
    if (found < VERSION) {
      Migrations.apply(database);
    }
  }

  private static int version(Database database) {
    try {
      return new JdbcTemplate(database.dataSource())
              .query(
                  "select \"version\" from \"flyway_schema_history\" where \"success\" and \"version\" is not null",
                  (row, number) -> Integer.parseInt(row.getString(1)))
              .stream()
              .max(Integer::compare)
              .orElse(0);
    } catch (BadSqlGrammarException noSuchTable) {
      return 0;
    }
  }

  private static final class Migrations {
    static void apply(Database database) {
      Flyway.configure()
          .dataSource(database.dataSource())
          .locations("classpath:org/exdate/store/migrations")
          .javaMigrations(new BatchTables(database.product()))
          .placeholders(Map.of("decimal", database.product().equals("H2") ? "decfloat" : "numeric"))
          .load()
          .migrate();
    }
  }

  /** Spring Batch ships its own tables for each database. */
  private record BatchTables(String product) implements JavaMigration {
    @Override
    public MigrationVersion getVersion() {
      return MigrationVersion.fromVersion("1");
    }

    @Override
    public String getDescription() {
      return "job repository";
    }

    @Override
    public Integer getChecksum() {
      return 1;
    }

    @Override
    public boolean canExecuteInTransaction() {
      return true;
    }

    @Override
    public void migrate(Context context) {
      String script = product.equals("H2") ? "h2" : "postgresql";
      ScriptUtils.executeSqlScript(
          context.getConnection(),
          new ClassPathResource("org/springframework/batch/core/schema-" + script + ".sql"));
    }
  }
}
