CREATE FUNCTION refuse_change() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  RAISE EXCEPTION 'A submission never changes';
END;
$$;

CREATE TRIGGER submission_never_changes BEFORE UPDATE ON submission
  FOR EACH ROW EXECUTE FUNCTION refuse_change();
