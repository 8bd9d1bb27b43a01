-- Runs on SQLite and PostgreSQL alike. Ids are random text. A BIGINT time is in milliseconds since
-- 1970. A TEXT time is on the wall clock of the class's zone, so a change in that zone's rules
-- leaves 23:59 at 23:59.

CREATE TABLE secret (
  name TEXT PRIMARY KEY,
  secret TEXT NOT NULL
);

CREATE TABLE account (
  id TEXT PRIMARY KEY,
  username TEXT NOT NULL UNIQUE,
  name TEXT NOT NULL,
  role TEXT NOT NULL CHECK (role IN ('STUDENT', 'ASSISTANT', 'INSTRUCTOR')),
  password_hash TEXT NOT NULL,
  created_at BIGINT NOT NULL
);

CREATE TABLE session (
  token_digest TEXT PRIMARY KEY,
  account_id TEXT NOT NULL REFERENCES account ON DELETE CASCADE,
  expires_at BIGINT NOT NULL,
  -- A form that was sent after the previous session had expired, until its page takes it back.
  held_path TEXT NOT NULL,
  held_form TEXT NOT NULL
);
CREATE INDEX session_by_account ON session (account_id);
CREATE INDEX session_by_expiry ON session (expires_at);

CREATE TABLE sign_in_try (
  username TEXT NOT NULL,
  address TEXT NOT NULL,
  tried_at BIGINT NOT NULL
);
CREATE INDEX sign_in_try_by_username ON sign_in_try (username);
CREATE INDEX sign_in_try_by_time ON sign_in_try (tried_at);

CREATE TABLE course (
  id TEXT PRIMARY KEY,
  name TEXT NOT NULL,
  zone TEXT NOT NULL,
  join_code TEXT NOT NULL UNIQUE,
  join_open BOOLEAN NOT NULL,
  created_at BIGINT NOT NULL
);

CREATE TABLE member (
  course_id TEXT NOT NULL REFERENCES course ON DELETE CASCADE,
  account_id TEXT NOT NULL REFERENCES account ON DELETE CASCADE,
  role TEXT NOT NULL CHECK (role IN ('STUDENT', 'ASSISTANT', 'INSTRUCTOR')),
  -- A removed member keeps their row and their work.
  active BOOLEAN NOT NULL,
  joined_at BIGINT NOT NULL,
  PRIMARY KEY (course_id, account_id)
);
CREATE INDEX member_by_account ON member (account_id);

CREATE TABLE link (
  token_digest TEXT PRIMARY KEY,
  purpose TEXT NOT NULL,
  role TEXT NOT NULL,
  course_id TEXT REFERENCES course ON DELETE CASCADE,
  account_id TEXT REFERENCES account ON DELETE CASCADE,
  expires_at BIGINT NOT NULL
);
CREATE INDEX link_by_account ON link (account_id);

CREATE TABLE exercise_version (
  version TEXT PRIMARY KEY,
  exercise_id TEXT NOT NULL,
  source TEXT NOT NULL
);

CREATE TABLE assignment (
  id TEXT PRIMARY KEY,
  course_id TEXT NOT NULL REFERENCES course ON DELETE CASCADE,
  title TEXT NOT NULL,
  opens TEXT NOT NULL,
  due TEXT NOT NULL,
  attempts INTEGER NOT NULL,
  scoring TEXT NOT NULL,
  late_hours INTEGER NOT NULL,
  late_penalty INTEGER NOT NULL,
  hint_cost INTEGER NOT NULL,
  solutions TEXT NOT NULL,
  solutions_at TEXT,
  quiz BOOLEAN NOT NULL
);
CREATE INDEX assignment_by_course ON assignment (course_id);

CREATE TABLE item (
  id TEXT PRIMARY KEY,
  assignment_id TEXT NOT NULL REFERENCES assignment ON DELETE CASCADE,
  position INTEGER NOT NULL,
  version TEXT NOT NULL REFERENCES exercise_version,
  points DOUBLE PRECISION NOT NULL
);
CREATE INDEX item_by_assignment ON item (assignment_id);

CREATE TABLE extension (
  assignment_id TEXT NOT NULL REFERENCES assignment ON DELETE CASCADE,
  account_id TEXT NOT NULL REFERENCES account ON DELETE CASCADE,
  due TEXT,
  extra_attempts INTEGER NOT NULL,
  PRIMARY KEY (assignment_id, account_id)
);

-- One student's sheet for one item. Its row is the lock that orders their submissions.
CREATE TABLE work (
  item_id TEXT NOT NULL REFERENCES item ON DELETE CASCADE,
  account_id TEXT NOT NULL REFERENCES account ON DELETE CASCADE,
  variant TEXT NOT NULL,
  round INTEGER NOT NULL,
  draft TEXT NOT NULL,
  hints INTEGER NOT NULL,
  solution_seen BOOLEAN NOT NULL,
  PRIMARY KEY (item_id, account_id)
);
CREATE INDEX work_by_account ON work (account_id);

-- All that is needed to mark an attempt again. Nothing cascades here, and a trigger refuses updates.
CREATE TABLE submission (
  item_id TEXT NOT NULL REFERENCES item,
  account_id TEXT NOT NULL REFERENCES account,
  attempt INTEGER NOT NULL,
  version TEXT NOT NULL REFERENCES exercise_version,
  variant TEXT NOT NULL,
  answers TEXT NOT NULL,
  decimal_mark TEXT NOT NULL,
  hints INTEGER NOT NULL,
  submitted_at BIGINT NOT NULL,
  PRIMARY KEY (item_id, account_id, attempt)
);
CREATE INDEX submission_by_account ON submission (account_id);

-- What the marker made of a submission. It can be worked out again from that row alone.
CREATE TABLE marking (
  item_id TEXT NOT NULL,
  account_id TEXT NOT NULL,
  attempt INTEGER NOT NULL,
  credit DOUBLE PRECISION NOT NULL,
  first_fault TEXT NOT NULL,
  causes TEXT NOT NULL,
  PRIMARY KEY (item_id, account_id, attempt),
  FOREIGN KEY (item_id, account_id, attempt) REFERENCES submission ON DELETE CASCADE
);

CREATE TABLE progress (
  account_id TEXT NOT NULL REFERENCES account ON DELETE CASCADE,
  exercise_id TEXT NOT NULL,
  credit DOUBLE PRECISION NOT NULL,
  tried_at BIGINT NOT NULL,
  PRIMARY KEY (account_id, exercise_id)
);
