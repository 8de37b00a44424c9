create table files (
  name text primary key,
  content_type text not null,
  content bytea not null
);
