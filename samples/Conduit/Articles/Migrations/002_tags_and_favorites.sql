create table article_tags (
  article_id bigint not null references articles on delete cascade,
  tag text not null,
  primary key (article_id, tag)
);

create index article_tags_by_tag on article_tags (tag, article_id);

create table favorites (
  article_id bigint not null references articles on delete cascade,
  user_id bigint not null references users on delete cascade,
  primary key (article_id, user_id)
);

create index favorites_by_user on favorites (user_id, article_id);
