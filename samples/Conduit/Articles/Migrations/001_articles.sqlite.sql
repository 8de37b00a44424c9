create table articles (
  id integer primary key autoincrement,
  author_id bigint not null references users,
  slug text not null unique,
  title text not null,
  description text not null,
  body text not null,
  created_at text not null,
  updated_at text not null,
  version integer not null
);

create index articles_by_author on articles (author_id, id);
