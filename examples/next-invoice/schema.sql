create table invoice_line (
  id integer primary key generated always as identity,
  description text not null,
  amount numeric(19,2) not null
);
