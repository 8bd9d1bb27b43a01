CREATE TRIGGER submission_never_changes BEFORE UPDATE ON submission
BEGIN
  SELECT RAISE(ABORT, 'A submission never changes');
END;
