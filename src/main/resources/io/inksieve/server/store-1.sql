-- Format 1 of the store. A released format never changes: a new one gets a file of its own, and a migration.
CREATE TABLE settings (
  key TEXT PRIMARY KEY,
  value TEXT NOT NULL
) STRICT;

-- The id is a hash of the content. The files of a form are in templates/ID.
CREATE TABLE templates (
  id TEXT PRIMARY KEY,
  mode TEXT NOT NULL CHECK (mode IN ('FORM', 'NUMBER', 'CHARACTER')),
  name TEXT
) STRICT;

CREATE TABLE columns (
  id INTEGER PRIMARY KEY,
  template TEXT NOT NULL REFERENCES templates,
  name TEXT NOT NULL
) STRICT;

-- The file as it was sent is documents/ID.original. `attempts` counts starts of reading since the last page.
CREATE TABLE documents (
  id INTEGER PRIMARY KEY AUTOINCREMENT,
  name TEXT NOT NULL,
  sha256 TEXT NOT NULL,
  template TEXT NOT NULL REFERENCES templates,
  pages INTEGER NOT NULL,
  pages_read INTEGER NOT NULL DEFAULT 0,
  attempts INTEGER NOT NULL DEFAULT 0,
  error TEXT
) STRICT;
CREATE INDEX documents_by_content ON documents (sha256);
CREATE INDEX documents_queued ON documents (attempts, id) WHERE pages_read < pages;

CREATE TABLE pages (
  document INTEGER NOT NULL REFERENCES documents ON DELETE CASCADE,
  number INTEGER NOT NULL,
  models TEXT NOT NULL,
  error TEXT,
  PRIMARY KEY (document, number)
) STRICT;

-- Up to `picture_bytes` a row is what the model read, and never changes. `line` holds the keys of `read --format json`.
-- The picture is a PNG within documents/ID.pictures.
CREATE TABLE fields (
  id INTEGER PRIMARY KEY AUTOINCREMENT,
  document INTEGER NOT NULL REFERENCES documents ON DELETE CASCADE,
  page INTEGER NOT NULL,
  name TEXT NOT NULL,
  type TEXT NOT NULL CHECK (type IN ('NUMBER', 'DIGIT', 'TICK')),
  cells INTEGER NOT NULL,
  guess TEXT,
  confidence REAL NOT NULL,
  rejection TEXT,
  line TEXT NOT NULL,
  outline TEXT NOT NULL,
  drawn INTEGER NOT NULL,
  picture_start INTEGER NOT NULL,
  picture_bytes INTEGER NOT NULL,
  label TEXT,
  reviewed INTEGER NOT NULL DEFAULT 0,
  doubt TEXT,
  version INTEGER NOT NULL DEFAULT 0
) STRICT;
CREATE UNIQUE INDEX fields_by_place ON fields (document, page, name);
CREATE INDEX fields_waiting ON fields (document, page, id) WHERE NOT reviewed AND (doubt IS NOT NULL OR drawn);

-- Rows are only added, and go with their document. An undo names the row that it takes back.
CREATE TABLE history (
  id INTEGER PRIMARY KEY AUTOINCREMENT,
  field INTEGER NOT NULL REFERENCES fields ON DELETE CASCADE,
  time TEXT NOT NULL,
  reviewer TEXT NOT NULL,
  session TEXT NOT NULL,
  action TEXT NOT NULL CHECK (action IN ('CONFIRM', 'CORRECT', 'UNREADABLE', 'UNDO')),
  was_reviewed INTEGER NOT NULL,
  before TEXT,
  after TEXT,
  undoes INTEGER
) STRICT;
CREATE INDEX history_by_field ON history (field);
CREATE INDEX history_by_session ON history (session);
CREATE INDEX history_undone ON history (undoes) WHERE undoes IS NOT NULL;
