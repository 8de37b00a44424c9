create table comments (
  id integer primary key autoincrement,
  article_id bigint not null references articles on delete cascade,
  author_id bigint not null references users,
  body text not null,
  created_at text not null
);

create index comments_by_article on comments (article_id, id);
