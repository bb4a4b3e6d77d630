create table account (
  name text primary key,
  currency text not null,
  balance numeric(19,2) not null default 0,
  unique (name, currency)
);

create table transfer (
  id serial primary key,
  day date not null,
  memo text not null
);

-- A debit is positive and a credit negative. A transfer's entries add up to zero in each currency.
create table entry (
  id serial primary key,
  transfer_id integer not null references transfer,
  account_name text not null,
  amount numeric(19,2) not null,
  currency text not null,
  foreign key (account_name, currency) references account (name, currency)
);

create table rate (
  day date not null,
  currency text not null,
  per_euro numeric(18,6) not null check (per_euro > 0),
  primary key (day, currency)
);
