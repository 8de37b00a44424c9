create table authors (id bigint auto_increment primary key, name varchar(100) not null);

create table books (
  id bigint auto_increment primary key,
  name varchar(100) not null unique,
  price decimal(12, 2) not null,
  author_id bigint,
  supplier_code varchar(20),
  foreign key (author_id) references authors (id)
);

create table accounts (
  id integer auto_increment primary key,
  balance bigint not null,
  version integer not null,
  doubled bigint generated always as (balance * 2) stored,
  opened_at datetime(6) not null default current_timestamp(6)
);

create table ticket (id bigint auto_increment primary key);

create table `order` (
  id char(36) primary key,
  amount decimal(57, 28) not null,
  `when` datetime(6) not null,
  `until` datetime(6),
  `day` date,
  `time` time(6),
  span bigint,
  other char(36),
  `group` integer not null,
  formats smallint,
  bytes longblob,
  `check` boolean not null,
  `real` double precision,
  ratio double precision,
  small smallint,
  `select` text
);

create table settings (name varchar(100) primary key, content text, stamp char(36) not null);
