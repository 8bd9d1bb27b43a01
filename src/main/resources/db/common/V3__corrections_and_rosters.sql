ALTER TABLE course ADD COLUMN archived BOOLEAN NOT NULL DEFAULT FALSE;

-- With no digits, an item is marked to its exercise's own standard.
ALTER TABLE item ADD COLUMN digits INTEGER;
ALTER TABLE item ADD COLUMN convention_stated BOOLEAN NOT NULL DEFAULT FALSE;
ALTER TABLE item ADD COLUMN dropped BOOLEAN NOT NULL DEFAULT FALSE;

-- A share of the item's points, so that it keeps its meaning when they change.
CREATE TABLE score_override (
  item_id TEXT NOT NULL REFERENCES item ON DELETE CASCADE,
  account_id TEXT NOT NULL REFERENCES account ON DELETE CASCADE,
  share DOUBLE PRECISION NOT NULL,
  reason TEXT NOT NULL,
  PRIMARY KEY (item_id, account_id)
);

CREATE TABLE excusal (
  assignment_id TEXT NOT NULL REFERENCES assignment ON DELETE CASCADE,
  account_id TEXT NOT NULL REFERENCES account ON DELETE CASCADE,
  reason TEXT NOT NULL,
  PRIMARY KEY (assignment_id, account_id)
);

CREATE TABLE audit (
  id TEXT PRIMARY KEY,
  course_id TEXT NOT NULL REFERENCES course ON DELETE CASCADE,
  position INTEGER NOT NULL,
  changed_at BIGINT NOT NULL,
  actor TEXT NOT NULL,
  -- The student whom it is about, so that it can be erased with their data.
  account_id TEXT,
  change TEXT NOT NULL
);
CREATE INDEX audit_by_course ON audit (course_id, position);

-- Who a member is to their institution, as a roster gave it.
CREATE TABLE roster_entry (
  course_id TEXT NOT NULL REFERENCES course ON DELETE CASCADE,
  account_id TEXT NOT NULL REFERENCES account ON DELETE CASCADE,
  -- The account that first held this place. Numbers are drawn from it, so a claim changes none.
  place_id TEXT NOT NULL,
  student_number TEXT NOT NULL,
  login TEXT NOT NULL,
  email TEXT NOT NULL,
  first_name TEXT NOT NULL,
  last_name TEXT NOT NULL,
  section TEXT NOT NULL,
  -- JSON: cells that a platform's import wants back exactly as it exported them.
  kept TEXT NOT NULL,
  PRIMARY KEY (course_id, account_id)
);

-- A platform's own heading for a grade column, which carries its id there.
CREATE TABLE platform_column (
  course_id TEXT NOT NULL REFERENCES course ON DELETE CASCADE,
  platform TEXT NOT NULL,
  title TEXT NOT NULL,
  heading TEXT NOT NULL,
  PRIMARY KEY (course_id, platform, title)
);

CREATE TABLE own_exercise (
  exercise_id TEXT PRIMARY KEY,
  account_id TEXT NOT NULL REFERENCES account ON DELETE CASCADE,
  version TEXT NOT NULL REFERENCES exercise_version
);
CREATE INDEX own_exercise_by_account ON own_exercise (account_id);
