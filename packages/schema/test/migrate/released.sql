-- pg_dump of a database as pgfixed 0.1.0 left it. It is a record: do not edit it.
-- payment.amount: cents to a strict numeric(19,2), stopped before its swap.
-- fee.amount: a float, rounded by halfEven, stopped before its backfill.
-- price.amount: a float, made strict by the online route.
-- cost.amount: cents, made numeric(19,2) by the rewrite route.
CREATE DOMAIN public.payment_amount_19_2 AS numeric;
COMMENT ON DOMAIN public.payment_amount_19_2 IS 'A strict column''s type, made by pgfixed.';
CREATE DOMAIN public.price_amount_19_2 AS numeric;
COMMENT ON DOMAIN public.price_amount_19_2 IS 'A strict column''s type, made by pgfixed.';
CREATE FUNCTION public.pgfixed_7a201027_sync() RETURNS trigger
    LANGUAGE plpgsql
    SET search_path TO 'pg_catalog'
    AS $_$ 
  declare wanted numeric := ((new.amount)::numeric * 1e-2);
  begin
    new.pgfixed_7a201027 := case when wanted::text !~ '^(?!-?[0-9]{0,17}([.][0-9]{0,2}0*)?$)'
      then wanted::numeric(19,2) end;
    return new;
  end $_$;
CREATE FUNCTION public.pgfixed_7a201027_value(bigint) RETURNS numeric
    LANGUAGE plpgsql IMMUTABLE STRICT
    SET search_path TO 'pg_catalog'
    AS $_$ begin return (($1)::numeric * 1e-2); end $_$;
CREATE FUNCTION public.pgfixed_c93276bc_sync() RETURNS trigger
    LANGUAGE plpgsql
    SET search_path TO 'pg_catalog'
    SET extra_float_digits TO '1'
    AS $_$ 
  declare wanted numeric := (case when (scale((new.amount)::text::numeric) is not null) then (case when 2 * abs(mod(((new.amount)::text::numeric) * 1e2, 2 * (1 * 1e0))) = abs((1 * 1e0)) then div(((new.amount)::text::numeric) * 1e2, (1 * 1e0)) else round(div(((new.amount)::text::numeric) * 1e2 * 10, (1 * 1e0)) * 0.1) end * 1e-2) else (new.amount)::text::numeric end);
  begin
    new.pgfixed_c93276bc := case when wanted::text !~ '^(?!-?[0-9]{0,17}([.][0-9]{0,2}0*)?$)'
      then wanted::numeric(19,2) end;
    return new;
  end $_$;
CREATE FUNCTION public.pgfixed_c93276bc_value(double precision) RETURNS numeric
    LANGUAGE plpgsql IMMUTABLE STRICT
    SET search_path TO 'pg_catalog'
    SET extra_float_digits TO '1'
    AS $_$ begin return (case when (scale(($1)::text::numeric) is not null) then (case when 2 * abs(mod((($1)::text::numeric) * 1e2, 2 * (1 * 1e0))) = abs((1 * 1e0)) then div((($1)::text::numeric) * 1e2, (1 * 1e0)) else round(div((($1)::text::numeric) * 1e2 * 10, (1 * 1e0)) * 0.1) end * 1e-2) else ($1)::text::numeric end); end $_$;
CREATE TABLE public.cost (
    id integer NOT NULL,
    amount numeric(19,2)
);
CREATE TABLE public.fee (
    id integer NOT NULL,
    amount double precision,
    pgfixed_c93276bc numeric(19,2)
);
COMMENT ON COLUMN public.fee.pgfixed_c93276bc IS '{"pgfixed":1,"name":"pgfixed_c93276bc","schema":"public","column":"amount","to":"numeric(19,2)","rounding":"halfEven","minorUnits":0,"lcMonetary":null,"domain":null}';
CREATE TABLE public.payment (
    id integer NOT NULL,
    amount bigint DEFAULT 500 NOT NULL,
    note text,
    pgfixed_7a201027 public.payment_amount_19_2,
    CONSTRAINT capped CHECK ((amount <= 1000000)),
    CONSTRAINT pgfixed_7a201027_742f79af CHECK ((pgfixed_7a201027 IS NOT NULL)),
    CONSTRAINT pgfixed_7a201027_a524ef7c CHECK (((pgfixed_7a201027)::numeric <= 10000.00)),
    CONSTRAINT pgfixed_7a201027_in_step CHECK (((num_nulls(amount, pgfixed_7a201027) <> 1) AND (NOT ((pgfixed_7a201027)::numeric IS DISTINCT FROM public.pgfixed_7a201027_value(amount)))))
);
COMMENT ON COLUMN public.payment.pgfixed_7a201027 IS '{"pgfixed":1,"name":"pgfixed_7a201027","schema":"public","column":"amount","to":"numeric(19,2) strict","rounding":null,"minorUnits":2,"lcMonetary":null,"domain":"payment_amount_19_2"}';
CREATE TABLE public.price (
    id integer NOT NULL,
    amount public.price_amount_19_2
);
INSERT INTO public.cost VALUES (1, 19.99);
INSERT INTO public.cost VALUES (2, 5.00);
INSERT INTO public.cost VALUES (3, 0.01);
INSERT INTO public.fee VALUES (1, 19.99, NULL);
INSERT INTO public.fee VALUES (2, 2.675, NULL);
INSERT INTO public.fee VALUES (3, NULL, NULL);
INSERT INTO public.payment VALUES (1, 1999, 'a', 19.99);
INSERT INTO public.payment VALUES (2, 100000, 'b', 1000.00);
INSERT INTO public.payment VALUES (3, -5, 'c', -0.05);
INSERT INTO public.price VALUES (1, 19.99);
ALTER TABLE ONLY public.cost
    ADD CONSTRAINT cost_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.fee
    ADD CONSTRAINT fee_pkey PRIMARY KEY (id);
ALTER DOMAIN public.payment_amount_19_2
    ADD CONSTRAINT payment_amount_19_2_check CHECK (((VALUE = trunc(VALUE, 2)) AND (abs(VALUE) < '100000000000000000'::numeric))) NOT VALID;
ALTER TABLE ONLY public.payment
    ADD CONSTRAINT payment_pkey PRIMARY KEY (id);
ALTER DOMAIN public.price_amount_19_2
    ADD CONSTRAINT price_amount_19_2_check CHECK (((VALUE = trunc(VALUE, 2)) AND (abs(VALUE) < '100000000000000000'::numeric))) NOT VALID;
ALTER TABLE ONLY public.price
    ADD CONSTRAINT price_pkey PRIMARY KEY (id);
CREATE INDEX payment_large ON public.payment USING btree (amount) WHERE (amount > 5000);
CREATE INDEX pgfixed_7a201027_f874010c ON public.payment USING btree (pgfixed_7a201027) WHERE ((pgfixed_7a201027)::numeric > 50.00);
CREATE TRIGGER "~pgfixed_7a201027" BEFORE INSERT OR UPDATE ON public.payment FOR EACH ROW EXECUTE FUNCTION public.pgfixed_7a201027_sync();
ALTER TABLE public.payment ENABLE ALWAYS TRIGGER "~pgfixed_7a201027";
CREATE TRIGGER "~pgfixed_c93276bc" BEFORE INSERT OR UPDATE ON public.fee FOR EACH ROW EXECUTE FUNCTION public.pgfixed_c93276bc_sync();
ALTER TABLE public.fee ENABLE ALWAYS TRIGGER "~pgfixed_c93276bc";
