create table books (
  id integer primary key autoincrement,
  name text not null collate nocase,
  price text collate decimal not null,
  cover text,
  version integer not null default 1
);

create unique index books_name on books (lower(name));
