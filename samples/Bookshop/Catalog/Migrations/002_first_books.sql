-- A migration runs once, however many nodes start together, and a book that is removed stays removed.
insert into books (name, price, cover) values
  ('Middlemarch', 16.55, null),
  ('The Odyssey', 14.25, 'odyssey.svg'),
  ('Great Expectations', 11.95, null),
  ('Flatland', 6.75, 'flatland.svg'),
  ('Persuasion', 9.5, null),
  ('Heart of Darkness', 7.99, 'darkness.svg'),
  ('Walden', 10.25, 'walden.svg'),
  ('Frankenstein', 12.5, 'frankenstein.svg'),
  ('Jane Eyre', 13.75, null),
  ('The Time Machine', 8.95, 'time-machine.svg'),
  ('To the Lighthouse', 15, 'lighthouse.svg'),
  ('Moby-Dick', 18.4, 'moby-dick.svg');
