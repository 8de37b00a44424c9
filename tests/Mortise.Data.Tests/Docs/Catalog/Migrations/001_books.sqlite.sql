create table books (
  id integer primary key autoincrement,
  name text not null unique,
  price text collate decimal not null,
  version integer not null
);
