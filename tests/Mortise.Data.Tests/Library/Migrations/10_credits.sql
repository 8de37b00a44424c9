-- It sorts before 1_tables as text, and must run after it.
create table credits (
  book_id bigint not null,
  author_id bigint not null,
  primary key (book_id, author_id),
  foreign key (book_id) references books (id) on delete cascade,
  foreign key (author_id) references authors (id) on delete restrict
);
