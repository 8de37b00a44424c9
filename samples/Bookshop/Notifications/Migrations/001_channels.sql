create table channels (
  user_id bigint primary key references users (id) on delete cascade,
  email boolean not null,
  phone text
);
