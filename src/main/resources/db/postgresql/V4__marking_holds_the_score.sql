-- A marking repeats its submission's hints and time. A whole class's scores are then one scan of
-- one small table.
ALTER TABLE marking ADD COLUMN hints INTEGER, ADD COLUMN submitted_at BIGINT;

UPDATE marking m SET hints = s.hints, submitted_at = s.submitted_at FROM submission s
  WHERE (s.item_id, s.account_id, s.attempt) = (m.item_id, m.account_id, m.attempt);

ALTER TABLE marking ALTER COLUMN hints SET NOT NULL, ALTER COLUMN submitted_at SET NOT NULL;
