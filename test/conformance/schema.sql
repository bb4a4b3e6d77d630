-- The tables that every driver declares in its own library's terms.

create domain plain_amount as numeric(19,2);
create domain strict_amount as numeric check (value = trunc(value, 2) and abs(value) < 1e17);

create table account (
  id integer primary key,
  balance numeric(19,2) not null
);

create table entry (
  id integer primary key,
  account_id integer not null references account,
  quantity integer,
  amount numeric(19,2),
  rate numeric(10,4),
  small numeric(5,2),
  whole numeric(36,0),
  wide numeric(96,18),
  bare numeric,
  hundreds numeric(5,-2),
  list numeric(19,2)[],
  grid numeric(19,2)[][],
  domain plain_amount,
  domains plain_amount[],
  strict strict_amount
);

create table note (
  id integer primary key,
  entry_id integer not null references entry
);
