create table authors (id integer primary key autoincrement, name varchar(100) not null);

create table books (
  id integer primary key autoincrement,
  name varchar(100) not null unique,
  price decimal(12, 2) not null,
  author_id bigint,
  supplier_code varchar(20),
  foreign key (author_id) references authors (id)
);

create table accounts (
  id integer primary key,
  balance bigint not null,
  version integer not null,
  doubled bigint generated always as (balance * 2) stored,
  opened_at text not null default current_timestamp
);

create table ticket (id integer primary key autoincrement);

create table "order" (
  id text primary key,
  amount text collate decimal not null,
  "when" text not null,
  "until" text,
  "day" date,
  "time" text,
  span bigint,
  other text,
  "group" integer not null,
  formats smallint,
  bytes blob,
  "check" boolean not null,
  "real" double precision,
  ratio double precision,
  small smallint,
  "select" text
);

create table settings (name varchar(100) primary key, content text, stamp text not null);
