-- "line" is the number of the journal's line that a row came from. Times are ISO instants in UTC.

create table journal_reached (
  line integer not null,
  hash varchar not null
);

insert into journal_reached values (0, '');

create table run (
  line          integer primary key,
  id            varchar not null unique,
  run_date      date    not null,
  manifest      varchar not null,
  made_at       varchar not null,
  made_by       varchar not null,
  version       varchar not null,
  folder_state  varchar not null,
  notices       varchar not null,
  complete      boolean not null,
  broker_rows   bigint  not null,
  clearing_rows bigint  not null,
  activity_rows bigint  not null,
  rejected_rows bigint  not null,
  adjusted_rows bigint  not null,
  expired_rows  bigint  not null,
  matched       bigint  not null,
  exceptions    bigint  not null,
  digest        varchar not null
);

create table notice_use (
  run_id        varchar not null,
  notice        varchar not null,
  file          varchar not null,
  status        varchar not null,
  subject       varchar not null,
  adjusted_rows bigint  not null
);

create table break (
  run_date          date       not null,
  ordinal           integer    not null,
  id                varchar    not null,
  first_seen        date       not null,
  state             varchar    not null,
  cause             varchar    not null,
  account           varchar    not null,
  series            varchar    not null,
  broker_account    varchar,
  broker_series     varchar,
  broker_quantity   ${decimal} not null,
  clearing_quantity ${decimal} not null,
  order_id          varchar    not null,
  notice            varchar    not null,
  explanation       varchar    not null,
  fix               varchar    not null,
  broker_source     varchar    not null,
  clearing_source   varchar    not null,
  exposure          ${decimal},
  currency          varchar,
  primary key (run_date, ordinal)
);

create table note (
  line     integer not null,
  ordinal  integer not null,
  break_id varchar not null,
  state    varchar not null,
  owner    varchar,
  status   varchar,
  text     varchar,
  made_by  varchar not null,
  made_at  varchar not null,
  primary key (line, ordinal)
);

create table workbook (
  line   integer primary key,
  run_id varchar not null,
  sha256 varchar not null
);

create table signoff (
  line     integer primary key,
  run_date date    not null,
  run_id   varchar not null,
  digest   varchar not null,
  made_by  varchar not null,
  made_at  varchar not null,
  comment  varchar not null
);
