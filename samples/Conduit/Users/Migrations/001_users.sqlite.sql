create table users (
  id integer primary key autoincrement,
  username text not null unique,
  email text not null unique,
  password_hash text not null,
  bio text not null,
  image text not null,
  version integer not null
);

create table signing_keys (
  purpose text primary key,
  secret blob not null
);
