create table activity (
  id integer primary key autoincrement,
  at text not null,
  user_id integer not null,
  text text not null
);

create index activity_user on activity (user_id, id);
