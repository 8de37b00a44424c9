create table sale (id integer primary key, book text not null);
