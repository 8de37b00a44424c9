create table plans (
  user_id integer primary key references users (id) on delete cascade,
  plan text not null
);

create table payments (
  id integer primary key autoincrement,
  user_id integer not null references users (id),
  subtotal text collate decimal not null,
  discount text collate decimal not null,
  total text collate decimal not null,
  reference text not null unique
);

create table ledger (
  reference text primary key,
  user_id integer not null,
  amount text collate decimal not null,
  cancelled boolean not null default false
);
