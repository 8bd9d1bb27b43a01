ALTER TABLE assignment ADD COLUMN fresh_numbers BOOLEAN NOT NULL DEFAULT FALSE;

-- How many attempts had been made when these numbers were issued.
ALTER TABLE work ADD COLUMN attempts_before INTEGER NOT NULL DEFAULT 0;
UPDATE work SET attempts_before = (
  SELECT COUNT(*) FROM submission s
  WHERE s.item_id = work.item_id AND s.account_id = work.account_id AND s.variant <> work.variant)
WHERE round > 1;

-- The defaults leave every earlier score as it was.
ALTER TABLE marking ADD COLUMN forfeit DOUBLE PRECISION NOT NULL DEFAULT 0;
ALTER TABLE marking ADD COLUMN shows_work BOOLEAN NOT NULL DEFAULT TRUE;
ALTER TABLE marking ADD COLUMN needless BOOLEAN NOT NULL DEFAULT FALSE;

-- The verdict on each box, as JSON. It is apart from marking, which must stay small to scan. An
-- attempt from format 4 has no row until it is regraded.
CREATE TABLE box_marks (
  item_id TEXT NOT NULL,
  account_id TEXT NOT NULL,
  attempt INTEGER NOT NULL,
  marks TEXT NOT NULL,
  -- After a regrade, the submission's variant as the item's version of the exercise reads it.
  marked_variant TEXT,
  PRIMARY KEY (item_id, account_id, attempt),
  FOREIGN KEY (item_id, account_id, attempt) REFERENCES submission ON DELETE CASCADE
);

-- Numbers that went onto a worksheet. A draw asks the marker what is fair, so another release may
-- draw others from the same seed.
CREATE TABLE printed (
  item_id TEXT NOT NULL REFERENCES item ON DELETE CASCADE,
  purpose TEXT NOT NULL CHECK (purpose IN ('PAPER', 'ONLINE')),
  -- A student's place in the class, or the name of a spare copy.
  holder TEXT NOT NULL,
  variant TEXT NOT NULL,
  PRIMARY KEY (item_id, purpose, holder)
);
