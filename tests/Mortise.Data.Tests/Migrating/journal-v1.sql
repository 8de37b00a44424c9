-- A database as version 0.1 left it. Later versions must read this journal, so never change this file.
create table mortise_migrations (
  module varchar(255) not null,
  name varchar(255) not null,
  checksum varchar(64) not null,
  applied_at varchar(32) not null,
  primary key (module, name));

insert into mortise_migrations values
  ('Shop.CatalogModule', '1_step', '52f496038abe96bc28510798c3b8dfbbfef6a0fbf456d1e46a82c0b1ef9a3fa8', '2026-12-20T01:00:00Z');

create table steps (n integer);
