-- A marking repeats its submission's hints and time, and is stored in the order of its key. A
-- whole class's scores are then one scan of one small table.
CREATE TABLE new_marking (
  item_id TEXT NOT NULL,
  account_id TEXT NOT NULL,
  attempt INTEGER NOT NULL,
  credit DOUBLE PRECISION NOT NULL,
  first_fault TEXT NOT NULL,
  causes TEXT NOT NULL,
  hints INTEGER NOT NULL,
  submitted_at BIGINT NOT NULL,
  PRIMARY KEY (item_id, account_id, attempt),
  FOREIGN KEY (item_id, account_id, attempt) REFERENCES submission ON DELETE CASCADE
) WITHOUT ROWID;

INSERT INTO new_marking
  SELECT item_id, account_id, attempt, credit, first_fault, causes, hints, submitted_at
  FROM marking JOIN submission USING (item_id, account_id, attempt);

DROP TABLE marking;
ALTER TABLE new_marking RENAME TO marking;
