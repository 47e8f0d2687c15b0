-- Breaks are read from the archive. H2 cannot undo a migration that is cut off, so this one can be repeated.

drop table if exists break;
