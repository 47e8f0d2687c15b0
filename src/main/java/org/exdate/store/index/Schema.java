package org.exdate.store.index;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.exdate.support.error.CannotFinishException;
import org.flywaydb.core.Flyway;
import org.flywaydb.core.api.FlywayException;
import org.flywaydb.core.api.MigrationVersion;
import org.flywaydb.core.api.migration.Context;
import org.flywaydb.core.api.migration.JavaMigration;
import org.springframework.core.NestedExceptionUtils;
import org.springframework.core.io.ByteArrayResource;
import org.springframework.core.io.ClassPathResource;
import org.springframework.jdbc.BadSqlGrammarException;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.datasource.init.ResourceDatabasePopulator;
import org.springframework.jdbc.datasource.init.ScriptUtils;

/** Brings a database to the tables of this version. */
public final class Schema {
  /** The number of the last migration. */
  static final int VERSION = 3;

  /** The migrations up to this one cannot be repeated, as every later one must allow. */
  private static final int LAST_UNREPEATABLE = 2;

  private static final String HISTORY = "flyway_schema_history";
  private static final String FIRST_MIGRATION = "job repository";

  /** The migrations after the first, in order. */
  private static final List<String> SCRIPTS =
      List.of("V2__index_of_the_archive.sql", "V3__breaks_only_in_the_archive.sql");

  private static final String SCRIPT_FOLDER = "org/exdate/store/migrations";

  /** What the migrations make, besides Spring Batch's tables. */
  private static final List<String> TABLES =
      List.of("journal_reached", "run", "notice_use", "note", "workbook", "signoff");

  private Schema() {}

  /** Whether a server's schema with these tables is empty, or was set up by Exdate. */
  static boolean isExdates(JdbcTemplate jdbc, List<String> tables) {
    if (!tables.contains(HISTORY)) {
      return tables.isEmpty();
    }
    List<String> applied =
        jdbc.query("select description from " + HISTORY, (row, number) -> row.getString(1));
    return applied.isEmpty() ? tables.size() == 1 : applied.contains(FIRST_MIGRATION);
  }

  /**
   * Makes a server's tables again, empty and of this version, within the caller's transaction.
   * Flyway would commit each migration, so its scripts are run here without it. Tables that people
   * have added stay.
   */
  static void recreateTables(Database database) throws IOException {
    var tables =
        new ResourceDatabasePopulator(batchScript("drop-postgresql"), batchScript("postgresql"));
    for (String script : SCRIPTS) {
      String sql = new ClassPathResource(SCRIPT_FOLDER + "/" + script).getContentAsString(UTF_8);
      tables.addScript(new ByteArrayResource(sql.replace("${decimal}", "numeric").getBytes(UTF_8)));
    }
    new JdbcTemplate(database.dataSource())
        .execute("drop table if exists " + String.join(", ", TABLES));
    tables.execute(database.dataSource());
  }

  private static ClassPathResource batchScript(String name) {
    return new ClassPathResource("org/springframework/batch/core/schema-" + name + ".sql");
  }

  public static void migrate(Database database) {
    int found = version(database);
    refuseNewer(database, found);
    // Flyway takes longer to start than a usual day takes to reconcile, so it is called only when
    // it has work.
    if (found < VERSION) {
      if (database.isEmbedded() && found < LAST_UNREPEATABLE) {
        // H2 cannot undo a migration that was killed half-way. The journal fills the tables again.
        new JdbcTemplate(database.dataSource()).execute("drop all objects");
      }
      Migrations.apply(database);
    }
  }

  private static void refuseNewer(Database database, int found) {
    if (found > VERSION) {
      throw new CannotFinishException(
          database.name()
              + " has format "
              + found
              + ", which a newer Exdate wrote; use that version");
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
      try {
        Flyway.configure()
            .dataSource(database.dataSource())
            .locations("classpath:" + SCRIPT_FOLDER)
            .javaMigrations(new BatchTables(database.isEmbedded() ? "h2" : "postgresql"))
            .placeholders(Map.of("decimal", database.isEmbedded() ? "decfloat" : "numeric"))
            .load()
            .migrate();
      } catch (FlywayException e) {
        throw database.isEmbedded()
            ? e
            : database.cannotUse(NestedExceptionUtils.getMostSpecificCause(e));
      }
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
      return FIRST_MIGRATION;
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
      ScriptUtils.executeSqlScript(context.getConnection(), batchScript(product));
    }
  }
}
