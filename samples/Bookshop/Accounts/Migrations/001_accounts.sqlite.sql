create table users (
  id integer primary key autoincrement,
  username text not null unique,
  email text not null,
  password_hash text not null,
  allowed_addresses text not null
);

create table api_tokens (
  hash text primary key,
  user_id integer not null references users (id) on delete cascade,
  expiry text not null
);

create index api_tokens_expiry on api_tokens (expiry);

create table login_tries (
  username text not null,
  address text not null,
  tries integer not null,
  expiry text not null,
  primary key (username, address)
);

create index login_tries_expiry on login_tries (expiry);
